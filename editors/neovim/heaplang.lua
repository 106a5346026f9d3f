vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.heap", command = "set filetype=heaplang" })

local client
vim.api.nvim_create_autocmd("FileType", {
  pattern = "heaplang",
  callback = function(event)
    vim.cmd([[setlocal commentstring=#\ %s shiftwidth=2 expandtab omnifunc=v:lua.vim.lsp.omnifunc]])
    client = client or (vim.lsp.start or vim.lsp.start_client)({ name = "heaplang", cmd = { "heaplang", "lsp" } })
    if client then vim.lsp.buf_attach_client(event.buf, client) end
  end,
})
