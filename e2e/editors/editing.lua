-- Edits the README's feature as a person would, and writes what Neovim showed to seen.json.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "Waited in vain for " .. what)
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(0, number - 1, number, true, { text })
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000)))
  return answer.result
end

local function at(line, before)
  vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(before, 1, true) - 1 })
  return vim.lsp.util.make_position_params(0, "utf-16")
end

local function edit()
  vim.cmd("edit features/accounts.feature")
  set_line(5, "      | Name      | Balanse |")
  set_line(6, "      | 😀 漢字 | lots |")
  wait_for("the problem in the header", function()
    return #vim.diagnostic.get(0) == 1
  end)

  local params = at(5, "Balanse")
  params.range, params.context = { start = params.position, ["end"] = params.position }, { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("codeAction", params)[1].edit, "utf-16")
  wait_for("the problem in the cell", function()
    local problem = vim.diagnostic.get(0)[1]
    return problem ~= nil and problem.lnum == 5
  end)
  local problem = vim.diagnostic.get(0)[1]
  seen.underlined = vim.fn.getline(6):sub(problem.col + 1, problem.end_col)
  seen.hover = ask("hover", at(6, "lots")).contents.value

  set_line(6, "      | 😀 漢字 | 5 |")
  set_line(11, "      | 😀 漢字 | 5 | [tod] |")
  for _, item in ipairs(ask("completion", at(11, "]"))) do
    if item.label == "[today]" then
      vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
    end
  end
  local edits = ask("formatting", vim.lsp.util.make_formatting_params())
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  wait_for("no problems", function()
    return #vim.diagnostic.get(0) == 0
  end)
  vim.cmd("write")
end

local _, failure = pcall(edit)
seen.failure = failure
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
