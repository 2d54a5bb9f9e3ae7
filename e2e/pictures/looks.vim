" Only the text, its problems and the menu, in colours for a dark paper.
set background=dark number noruler noshowmode noshowcmd laststatus=0 shortmess+=c completeopt=menuone,noinsert
set signcolumn=no fillchars=eob:\ 
autocmd FileType cucumber setlocal indentexpr= indentkeys=
highlight LineNr ctermfg=243
highlight Pmenu ctermfg=253 ctermbg=238
highlight PmenuSel ctermfg=255 ctermbg=25
highlight DiagnosticError ctermfg=210
highlight DiagnosticUnderlineError ctermfg=210 cterm=underline
lua vim.diagnostic.config({ update_in_insert = true })
