# Checks all code, tests too: analyzers and nullability with warnings as errors, formatting, and the scripts.
using namespace System.Management.Automation.Language
param(
    # Corrects the formatting instead of reporting it.
    [switch] $Fix
)

$solution = Join-Path $Root 'SequenceModels.slnx'
Invoke-Dotnet @('format', $solution; if (-not $Fix) { '--verify-no-changes' })
# The Debug configuration keeps these outputs apart from the module's.
Invoke-Dotnet 'build', $solution, '--configuration', 'Debug', '--verbosity', 'quiet', '--nologo', '-p:Lint=true'

function Find-ScriptProblem([IO.FileInfo] $File) {
    $path = [IO.Path]::GetRelativePath($Root, $File.FullName)
    $errors = $null
    $ast = [Parser]::ParseFile($File.FullName, [ref]$null, [ref]$errors)
    foreach ($problem in $errors) { "${path}:$($problem.Extent.StartLineNumber): $($problem.Message)" }
    foreach ($line in Select-String -LiteralPath $File.FullName -Pattern '\t|\s$') { "${path}:$($line.LineNumber): a tab or trailing space" }
    foreach ($command in $ast.FindAll({ $args[0] -is [CommandAst] }, $true)) {
        if ($command.GetCommandName() -in $aliases) { "${path}:$($command.Extent.StartLineNumber): '$($command.GetCommandName())' is an alias" }
    }
    if ($path -match '^tests[\\/]Module') { return }
    foreach ($parameter in $ast.FindAll({ $args[0] -is [ParameterAst] }, $true)) {
        if (-not $parameter.Attributes.Where({ $_ -is [TypeConstraintAst] })) { "${path}:$($parameter.Extent.StartLineNumber): $($parameter.Name) has no type" }
    }
}

$aliases = (Get-Alias).Name
$problems = @(Get-ChildItem -LiteralPath $Root -Recurse -File |
        Where-Object { $_.Extension -in '.ps1', '.psm1', '.psd1' -and -not $_.FullName.StartsWith($Artifacts) } |
        ForEach-Object { Find-ScriptProblem $_ })
$problems
if ($problems) { throw "The scripts have $($problems.Count) problems." }
'Lint is clean.'
