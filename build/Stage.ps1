# Lays out the built module in a new folder, as it is packaged and installed.
param([string] $Folder)

$null = [IO.Directory]::CreateDirectory($Folder)
'SequenceModels.psd1', 'bin', 'src/SequenceModels.PowerShell/en-US', 'docs', 'README.md', 'LICENSE',
    'THIRD-PARTY-NOTICES.md' |
    ForEach-Object { Join-Path $Root $_ } | Where-Object { Test-Path -LiteralPath $_ } |
    ForEach-Object { Copy-Item -LiteralPath $_ -Destination $Folder -Recurse }

# The notices of the .NET libraries come in their packages, and are the same in both.
$assets = Get-Content -LiteralPath (Join-Path $Artifacts 'obj/SequenceModels.Engine/project.assets.json') -Raw |
    ConvertFrom-Json -AsHashtable
$library = $assets.libraries[$assets.libraries.Keys.Where({ $_ -like 'System.Numerics.Tensors/*' })[0]]
$notices = $assets.packageFolders.Keys | ForEach-Object {
    Join-Path $_ $library.path 'THIRD-PARTY-NOTICES.TXT'
} | Where-Object { Test-Path -LiteralPath $_ }
Copy-Item -LiteralPath @($notices)[0] -Destination (Join-Path $Folder 'bin')
