# The part of the Help task that imports the module, and so runs in a process of its own.
param(
    # Wildcards for cmdlet names, joined with commas.
    [string] $Name
)
$ErrorActionPreference = 'Stop'
# PlatyPS sorts and dates by the current culture.
[cultureinfo]::CurrentCulture = 'en-US'
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/Page.ps1"
. "$PSScriptRoot/Maml.ps1"
Import-Module Microsoft.PowerShell.PlatyPS -MinimumVersion 1.0
$module = Import-Module (Join-Path $Root 'SequenceModels.psd1') -PassThru

$folder = (New-Item (Join-Path $Root 'docs/cmdlets') -ItemType Directory -Force).FullName
foreach ($pattern in $Name -split ',') {
    $commands = @($module.ExportedCmdlets.Values | Where-Object Name -Like $pattern.Trim())
    if (-not $commands) { throw "The module has no cmdlet '$pattern'." }
    foreach ($command in $commands) { Update-Page $command (Join-Path $folder "$($command.Name).md") }
}

$pages = Get-ChildItem -LiteralPath $folder -Filter *-*.md | Sort-Object Name
foreach ($page in $pages | Select-String -SimpleMatch '{{' -List) {
    Write-Warning "$($page.Filename) has placeholders to fill in."
}
Export-Maml $pages.FullName (Join-Path $Root 'src/SequenceModels.PowerShell/en-US')
