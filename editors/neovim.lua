-- Starts a project's own `cucumber-rows lsp` for its feature files. That runs the project's support code.
local clients = {}

local function attach(event)
  local folder = vim.fn.fnamemodify(event.file, ":p:h")
  local command = vim.fn.findfile("node_modules/.bin/cucumber-rows", folder .. ";")
  if command == "" then
    return
  end
  command = vim.fn.fnamemodify(command, ":p")
  local root = vim.fn.fnamemodify(command, ":h:h:h")
  local config = { name = "cucumber-rows", cmd = { command, "lsp", "--stdio" }, root_dir = root }
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    clients[root] = clients[root] or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(event.buf, clients[root])
  end
  vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
end

vim.api.nvim_create_autocmd("FileType", { pattern = "cucumber", callback = attach })
