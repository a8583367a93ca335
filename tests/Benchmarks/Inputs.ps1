# Makes the benchmark's input files, in one plain form that the module and every peer read.
using namespace SequenceModels.Benchmarks

$Shared = Join-Path (Split-Path $Root) 'shared'
$InputFolder = Join-Path $Artifacts 'bench/inputs'
$PublicFiles = @{
    lambda = 'lambda.fasta'; sv40 = 'sv40.fasta'; sp500 = 'sp500.txt'; power = 'power.csv'
    ssh = 'logs/OpenSSH.log'; clicks = 'text/clicks.txt'
}
$MadeFiles = @{
    dna = 'dna-1m.txt'; 'normal-3' = 'normal-3.txt'; 'normal-16' = 'normal-16.txt'
    events = 'events.csv'; levels = 'levels.txt'
}
$Extensions = @{
    'normal-3' = 'numbers'; 'normal-16' = 'numbers'; power = 'csv'; readings = 'csv'
    events = 'csv'; levels = 'txt'; ssh = 'log'; clicks = 'txt'
}
# The inputs that this run has written.
$Written = @{}

# The file of the standard data of a name; nothing when this machine does not have it.
function Find-StandardFile([string] $Data) {
    $file = Join-Path $InputFolder "standard/$($MadeFiles[$Data])"
    $maker = Join-Path $Shared 'bench/make-inputs.py'
    if ($PublicFiles.Contains($Data)) { $file = Join-Path $Shared "data/$($PublicFiles[$Data])" }
    elseif (-not $MadeFiles.Contains($Data) -or -not (Test-Path -LiteralPath $maker)) { return }
    elseif (-not (Test-Path -LiteralPath $file) -and (Get-Command $Python -ErrorAction Ignore)) {
        # Renamed when whole, so that an interrupted run leaves no short file to be found by the next.
        $draft = Join-Path $InputFolder 'draft'
        & $Python $maker $draft | Out-Host
        if (-not $LASTEXITCODE) {
            $standard = New-Item (Split-Path $file) -ItemType Directory -Force
            Get-ChildItem -LiteralPath $draft | Move-Item -Destination $standard -Force
        }
    }
    if (Test-Path -LiteralPath $file) { $file }
}

# Writes the start of a standard file, and tells whether it was long enough.
function Copy-Start([string] $Data, [string] $File, [string] $Path, [int] $Length) {
    $lines = [IO.File]::ReadAllLines($File)
    if ($Path.EndsWith('.symbols')) {
        $text = -join ($lines -notmatch '^>')
        if ($text.Length -lt $Length) { return $false }
        [IO.File]::WriteAllText($Path, $text.Substring(0, $Length) + "`n")
        return $true
    }
    if ($Data -eq 'ssh') { $lines *= [int][math]::Ceiling($Length / $lines.Count) }
    if ($Data -eq 'events') {
        # The table has about a million rows and a header. It is taken whole, so that no session is cut.
        if ([math]::Abs($lines.Count - $Length) -gt 0.01 * $Length) { return $false }
        $Length = $lines.Count
    }
    if ($Data -eq 'power') {
        $rows = $lines -notmatch 'NA' | Select-Object -First (++$Length) | ConvertFrom-Csv
        $lines = @('high,voltage') + $rows.ForEach({ "$([int]([double]$_.active_power -gt 1)),$($_.voltage)" })
    }
    if ($lines.Count -lt $Length) { return $false }
    [IO.File]::WriteAllLines($Path, [Linq.Enumerable]::Take([string[]]$lines, $Length))
    $true
}

function Write-BenchInput([string] $Data, [int] $Length, [bool] $Generate) {
    $null = New-Item $InputFolder -ItemType Directory -Force
    $extension = $Extensions[$Data] ?? 'symbols'
    $size = $Length.ToString('N0', [cultureinfo]::InvariantCulture)
    $path = Join-Path $InputFolder "$Data-$Length.$extension"
    $standard = if (-not $Generate) { Find-StandardFile $Data }
    if ($standard -and (Copy-Start $Data $standard $path $Length)) {
        return @{ Path = $path; Label = "$size of $(Split-Path $standard -Leaf)$($Data -eq 'ssh' ? ', repeated' : '')" }
    }

    $path = Join-Path $InputFolder "generated-$Data-$Length.$extension"
    switch -Wildcard ($Data) {
        'normal-*' { [Generated]::WriteNumbers($path, $Length, ($Data -replace '\D')) }
        { $_ -in 'power', 'readings' } { [Generated]::WriteReadings($path, $Length) }
        'levels' { [Generated]::WriteLevels($path, $Length) }
        'events' { [GeneratedSessions]::WriteEvents($path, $Length) }
        'ssh' { [GeneratedSessions]::WriteLog($path, $Length) }
        'clicks' { [GeneratedSessions]::WriteClicks($path, $Length) }
        default { [Generated]::WriteSymbols($path, $Length, ($Data -eq 'sp500' ? '0123456' : 'ACGT')) }
    }
    @{
        Path = $path
        Label = $PublicFiles.Contains($Data) ? "$size, stand-in for $($PublicFiles[$Data])" : "$size of generated $Data"
    }
}

# An input's Path, and the Label that says in the report what it is.
function Get-BenchInput([string] $Data, [int] $Length, [bool] $Generate) {
    $key = "$Data $Length $Generate"
    if (-not $Written.Contains($key)) { $Written[$key] = Write-BenchInput $Data $Length $Generate }
    $Written[$key]
}
