# Get-Help looks only beside the manifest, so the committed help is copied there.
param()

$target = [IO.Directory]::CreateDirectory((Join-Path $Root 'en-US'))
foreach ($file in Get-ChildItem -LiteralPath (Join-Path $Root 'src/SequenceModels.PowerShell/en-US') -File) {
    $null = $file.CopyTo((Join-Path $target $file.Name), $true)
}
Set-Content -LiteralPath (Join-Path $target '.gitignore') -Value '*'
