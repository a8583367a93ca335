# Installs the built module for the current user, replacing an installed copy of the same version.
param(
    # A folder of modules to install into, in place of the current user's.
    [string] $Destination
)

if (-not $Destination) {
    $Destination = $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}
$version = (Import-PowerShellDataFile -LiteralPath (Join-Path $Root 'SequenceModels.psd1')).ModuleVersion
$module = Join-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination) 'SequenceModels'
$target, $draft, $old = $version, "new-$(New-Guid)", "old-$(New-Guid)" | ForEach-Object { Join-Path $module $_ }

# Whole folders are renamed, so a failure leaves the installed copy as it was.
try {
    & (Join-Path $PSScriptRoot 'Stage.ps1') $draft
    if (Test-Path -LiteralPath $target) {
        try { [IO.Directory]::Move($target, $old) } catch {
            throw "$target is in use. Close the PowerShell windows that imported the module."
        }
    }
    [IO.Directory]::Move($draft, $target)
}
finally {
    if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $target)) {
        [IO.Directory]::Move($old, $target)
    }
    Remove-Item -LiteralPath $draft, $old -Recurse -Force -ErrorAction Ignore
}

"Installed SequenceModels $version in $target."
'In a new PowerShell window, start with: Get-Help about_SequenceModels'
