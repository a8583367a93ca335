# What is unusual, in sessions with times and attributes.
param()
. "$PSScriptRoot/Detection.ps1"

function Read-PackedTable([string] $Path) {
    $unpacked = [IO.Compression.GZipStream]::new([IO.File]::OpenRead($Path), [IO.Compression.CompressionMode]::Decompress)
    $reader = [IO.StreamReader]::new($unpacked)
    try { $reader.ReadToEnd() | ConvertFrom-Csv } finally { $reader.Dispose() }
}

function Test-Labelled([object[]] $Sessions, [hashtable] $Labels, [hashtable] $Against) {
    foreach ($verdict in $Sessions | Test-Sequence @Against) {
        [pscustomobject]@{ Verdict = $verdict; Label = $Labels["$($verdict.SequenceId)"]; Weight = 1 }
    }
}

foreach ($set in Find-Data 'attributes/*' | Where-Object PSIsContainer) {
    $rows = Read-PackedTable "$set/test.csv.gz"
    $labels = @{}
    foreach ($row in $rows) { $labels[$row.Session] = [int]$row.Label }

    $columns = $rows[0].PSObject.Properties.Name
    $attributes = @($columns | Where-Object { $_ -notin 'Session', 'Event', 'Time', 'Label', 'Fault' })
    $how = @{ Column = 'Event'; GroupBy = 'Session'; AsText = $true }
    if ('Time' -in $columns) { $how.SortBy = 'Time' }
    if ($attributes) { $how.Attribute = $attributes }

    $baseline = Import-Sequence -LiteralPath "$set/train.csv.gz" @how | New-SequenceBaseline
    $sessions = Import-Sequence -LiteralPath "$set/test.csv.gz" @how
    $strict = Test-Labelled $sessions $labels @{ Baseline = $baseline }
    $loose = Test-Labelled $sessions $labels @{ Baseline = $baseline; FalseAlarmRate = 0.01 }

    New-Figure $set.Name 'F1' (Get-F1 $strict)
    New-Figure $set.Name 'F1 at 0.01' (Get-F1 $loose)
    New-Figure $set.Name 'False alarms at 0.01' (Get-FalseAlarmRate $loose)
    New-Figure $set.Name 'Best F1' (Get-BestF1 $strict)
    New-Figure $set.Name 'Best F1 with no baseline' (Get-BestF1 (Test-Labelled $sessions $labels @{}))
}
