# Refreshes docs/cmdlets from the built cmdlets, keeping the prose, and writes the MAML that Get-Help reads.
param(
    # The cmdlets whose pages to create or refresh; wildcards are allowed. The MAML always covers every page.
    [string[]] $Name = '*'
)

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'This task needs PlatyPS 1.0. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS'
}
# As one argument, since outside Windows a lone wildcard is expanded to file names.
Invoke-Pwsh (Join-Path $PSScriptRoot 'Help/Refresh.ps1') "-Name:$($Name -join ',')"
if ($LASTEXITCODE) { throw 'The help was not refreshed.' }
& (Join-Path $PSScriptRoot 'Help/Copy.ps1')
