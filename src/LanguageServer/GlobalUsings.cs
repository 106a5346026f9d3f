global using Lsp = OmniSharp.Extensions.LanguageServer.Protocol.Models;
