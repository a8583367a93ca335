# Checks all code, tests too: analyzers and nullability with warnings as errors, formatting, and the scripts.
using namespace System.Management.Automation.Language
param(
    # Corrects the formatting instead of reporting it.
    [switch] $Fix
)

$solution = Join-Path $Root 'SequenceModels.slnx'
Invoke-Dotnet 'tool', 'restore', '--verbosity', 'quiet'
Invoke-Dotnet 'csharpier', ($Fix ? 'format' : 'check'), $Root
# The Debug configuration keeps these outputs apart from the module's.
Invoke-Dotnet 'build', $solution, '--configuration', 'Debug', '--verbosity', 'quiet', '--nologo', '-p:Lint=true'

function Find-ScriptProblem([IO.FileInfo] $File) {
    $path = [IO.Path]::GetRelativePath($Root, $File.FullName)
    $errors = $null
    $ast = [Parser]::ParseFile($File.FullName, [ref]$null, [ref]$errors)
    foreach ($problem in $errors) { "${path}:$($problem.Extent.StartLineNumber): $($problem.Message)" }
    foreach ($line in Select-String -LiteralPath $File.FullName -Pattern '\t|\s$') {
        "${path}:$($line.LineNumber): a tab or trailing space"
    }
    foreach ($command in $ast.FindAll({ $args[0] -is [CommandAst] }, $true)) {
        if ($command.GetCommandName() -in $aliases) {
            "${path}:$($command.Extent.StartLineNumber): '$($command.GetCommandName())' is an alias"
        }
    }
    if ($path -match '^tests[\\/]Module') { return }
    foreach ($parameter in $ast.FindAll({ $args[0] -is [ParameterAst] }, $true)) {
        if (-not $parameter.Attributes.Where({ $_ -is [TypeConstraintAst] })) {
            "${path}:$($parameter.Extent.StartLineNumber): $($parameter.Name) has no type"
        }
    }
}

# CSharpier leaves comments and strings as they are, and does not read scripts.
function Find-LongLineProblem([IO.FileInfo[]] $File) {
    $lineCount = ($File | ForEach-Object { [IO.File]::ReadAllLines($_).Count } | Measure-Object -Sum).Sum
    $long = @(Select-String -LiteralPath $File -Pattern '.{121}')
    if ($long.Count -le $lineCount / 100) { return }
    $long | ForEach-Object { "$($_.RelativePath($Root)):$($_.LineNumber): over 120 characters" }
}

$aliases = (Get-Alias).Name
$files = Get-ChildItem -LiteralPath $Root -Recurse -File | Where-Object { -not $_.FullName.StartsWith($Artifacts) }
$scripts = $files.Where({ $_.Extension -in '.ps1', '.psm1', '.psd1' })
$problems = @(
    $scripts | ForEach-Object { Find-ScriptProblem $_ }
    Find-LongLineProblem $scripts
    Find-LongLineProblem $files.Where({ $_.Extension -eq '.cs' })
)
$problems
if ($problems) { throw "The code has $($problems.Count) problems." }
'Lint is clean.'
