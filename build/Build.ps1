# Compiles the module into bin/, where SequenceModels.psd1 looks for it.
param()

$project = Join-Path $Root 'src/SequenceModels.PowerShell'
Invoke-Dotnet 'build', $project, '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '-clp:NoSummary'

$bin = Join-Path $Root 'bin'
$null = [IO.Directory]::CreateDirectory($bin)
$libraries = Get-ChildItem -LiteralPath (Join-Path $Artifacts 'bin/SequenceModels.PowerShell/release') -Filter *.dll
$null = [IO.Directory]::CreateDirectory((Join-Path $bin 'Dependencies'))

# The libraries of others go where only DependencyLoader finds them.
function Get-Target([string] $Name) { Join-Path $bin ($Name -like 'SequenceModels.*' ? '' : 'Dependencies') $Name }

# A library that is no longer used would otherwise be packaged.
$targets = $libraries.ForEach({ Get-Target $_.Name })
Get-ChildItem -LiteralPath $bin -Filter *.dll -Recurse | Where-Object FullName -NotIn $targets | Remove-Item
foreach ($file in $libraries) {
    $target = [IO.FileInfo](Get-Target $file.Name)
    if ($target.Exists -and $target.LastWriteTimeUtc -eq $file.LastWriteTimeUtc) { continue }
    # Writing over a library would corrupt a shell that has it loaded; deleting it first does not.
    try { $target.Delete() } catch { throw "$target is in use. Close the PowerShell windows that imported the module." }
    $null = $file.CopyTo($target.FullName)
}

# Views and type data are written a family to a file, and load faster as one.
function Merge-Xml([string] $Filter, [string] $Container, [string] $Name) {
    $documents = @(foreach (
        $file in Get-ChildItem -LiteralPath (Join-Path $project 'Views') -Filter $Filter -Recurse | Sort-Object Name
    ) {
            [xml](Get-Content -LiteralPath $file.FullName -Raw)
        })
    $merged = $documents[0]
    foreach ($node in $documents | Select-Object -Skip 1 | ForEach-Object { $_.SelectNodes("$Container/*") }) {
        $null = $merged.SelectSingleNode($Container).AppendChild($merged.ImportNode($node, $true))
    }
    Set-Content -LiteralPath (Join-Path $bin $Name) -Value $merged.OuterXml
}
Merge-Xml '*.format.ps1xml' '/Configuration/ViewDefinitions' 'SequenceModels.Format.ps1xml'
Merge-Xml '*.types.ps1xml' '/Types' 'SequenceModels.Types.ps1xml'

& (Join-Path $PSScriptRoot 'Help/Copy.ps1')
