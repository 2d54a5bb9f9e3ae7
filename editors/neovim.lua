-- Starts a project's own `cucumber-rows lsp` for its feature files. That runs the project's support code.
local clients = {}

local function attach(event)
  local folder = vim.fn.fnamemodify(event.file, ":p:h")
  local command = vim.fn.findfile("node_modules/.bin/cucumber-rows", folder .. ";")
  if command == "" then
    return
  end
  command = vim.fn.fnamemodify(command, ":p")
  -- Below this folder, the server takes each feature's nearest configuration.
  local root = vim.fn.fnamemodify(command, ":h:h:h")
  local config = { name = "cucumber-rows", cmd = { command, "lsp", "--stdio" }, root_dir = root }
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    clients[root] = clients[root] or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(event.buf, clients[root])
  end
  -- After the file type has set its own.
  vim.schedule(function()
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
  end)
end

-- Omni completion inserts one line, with a NUL for each line break of a whole table.
local function break_lines()
  local line, row = vim.api.nvim_get_current_line(), vim.fn.line(".")
  if line:find("\0", 1, true) then
    vim.api.nvim_buf_set_lines(0, row - 1, row, true, vim.split(line, "\0", { plain = true }))
  end
end

local features = { "*.feature", "*.feature.md" }
vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, { pattern = features, callback = attach })
vim.api.nvim_create_autocmd("CompleteDone", { pattern = features, callback = break_lines })
