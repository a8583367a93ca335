# What the tasks share. build.ps1 dot-sources it.

$Root = Split-Path $PSScriptRoot
$Artifacts = Join-Path $Root 'artifacts'

function Invoke-Dotnet([string[]] $Argument) {
    dotnet @Argument
    if ($LASTEXITCODE) { throw "dotnet $($Argument[0]) failed with exit code $LASTEXITCODE." }
}

# A process cannot unload a binary module, so whatever imports it runs in a fresh one. Sets $LASTEXITCODE.
function Invoke-Pwsh([string] $File, [string[]] $Argument = @()) {
    $program = [Environment]::ProcessPath
    # As a .NET tool, PowerShell is a library that dotnet runs.
    $start = @(if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' })
    & $program @start -NoProfile -NonInteractive -ExecutionPolicy Bypass -File $File @Argument
}
