# Makes the benchmark's input files, in one plain form that the module and every peer read.
using namespace SequenceModels.Benchmarks

$Shared = Join-Path (Split-Path $Root) 'shared'
$InputFolder = Join-Path $Artifacts 'bench/inputs'
$PublicFiles = @{ lambda = 'lambda.fasta'; sv40 = 'sv40.fasta'; sp500 = 'sp500.txt'; power = 'power.csv' }

# The file of the standard data of a name; nothing when this machine does not have it.
function Find-StandardFile([string] $Data) {
    $file = Join-Path $InputFolder "standard/$($Data -eq 'dna' ? 'dna-1m' : $Data).txt"
    $maker = Join-Path $Shared 'bench/make-inputs.py'
    if ($PublicFiles.Contains($Data)) { $file = Join-Path $Shared "data/$($PublicFiles[$Data])" }
    elseif ($Data -eq 'readings' -or -not (Test-Path -LiteralPath $maker)) { return }
    elseif (-not (Test-Path -LiteralPath $file) -and (Get-Command $Python -ErrorAction Ignore)) {
        # Renamed when whole, so that an interrupted run leaves no short file to be found by the next.
        $draft = Join-Path $InputFolder 'draft'
        & $Python $maker $draft | Out-Host
        if (-not $LASTEXITCODE) { Move-Item -LiteralPath $draft -Destination (Split-Path $file) }
    }
    if (Test-Path -LiteralPath $file) { $file }
}

# Writes the start of a standard file, and tells whether it was long enough.
function Copy-Start([string] $File, [string] $Path, [int] $Length) {
    $lines = [IO.File]::ReadAllLines($File)
    if ($Path.EndsWith('.symbols')) {
        $text = -join ($lines -notmatch '^>')
        if ($text.Length -lt $Length) { return $false }
        [IO.File]::WriteAllText($Path, $text.Substring(0, $Length) + "`n")
        return $true
    }
    if ($Path.EndsWith('.csv')) {
        $rows = $lines -notmatch 'NA' | Select-Object -First (++$Length) | ConvertFrom-Csv
        $lines = @('high,voltage') + $rows.ForEach({ "$([int]([double]$_.active_power -gt 1)),$($_.voltage)" })
    }
    if ($lines.Count -lt $Length) { return $false }
    [IO.File]::WriteAllLines($Path, [Linq.Enumerable]::Take([string[]]$lines, $Length))
    $true
}

# An input's Path, and the Label that says in the report what it is.
function Get-BenchInput([string] $Data, [int] $Length, [bool] $Generate) {
    $null = New-Item $InputFolder -ItemType Directory -Force
    $extension = $Data -like 'normal-*' ? 'numbers' : $Data -in 'power', 'readings' ? 'csv' : 'symbols'
    $size = $Length.ToString('N0', [cultureinfo]::InvariantCulture)
    $path = Join-Path $InputFolder "$Data-$Length.$extension"
    $standard = if (-not $Generate) { Find-StandardFile $Data }
    if ($standard -and (Copy-Start $standard $path $Length)) {
        return @{ Path = $path; Label = "$size of $(Split-Path $standard -Leaf)" }
    }

    switch ($extension) {
        'numbers' { [Generated]::WriteNumbers($path, $Length, ($Data -replace '\D')) }
        'csv' { [Generated]::WriteReadings($path, $Length) }
        'symbols' { [Generated]::WriteSymbols($path, $Length, ($Data -eq 'sp500' ? '0123456' : 'ACGT')) }
    }
    @{
        Path = $path
        Label = $PublicFiles.Contains($Data) ? "$size, stand-in for $($PublicFiles[$Data])" : "$size of generated $Data"
    }
}
