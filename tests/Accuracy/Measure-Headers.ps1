# Reading raw logs: the share of entries with the right time, level and boundaries, in the samples of Beats and lnav.
param()

$invariant = [cultureinfo]::InvariantCulture

# One name for the many spellings of a level.
function Get-Severity([string] $Level) {
    switch -Regex ($Level.Trim() -replace '\(\d+\)') {
        '^(w|wa|wrn|warn.*)$' { return 'warning' }
        '^(e|er|err.*|severe|fail)$' { return 'error' }
        '^(i|in|inf.*)$' { return 'info' }
        '^(d\d?|db|dbg|debug.*)$' { return 'debug' }
        '^(v|trc|trace\d?|verbose)$' { return 'trace' }
        '^(f|ftl|fatal)$' { return 'fatal' }
        '^(no|noti.*)$' { return 'notice' }
        '^crit' { return 'critical' }
        default { return $_.ToLowerInvariant() }
    }
}

# To the second. A time without a zone is right if it is the expected one on the clock of any of the offsets.
function Test-Time([Nullable[datetime]] $Time, [datetimeoffset] $Expected, [timespan[]] $Offsets) {
    if ($null -eq $Time) { return $false }
    if ($Time.Kind -eq 'Utc') { $Offsets = [timespan]::Zero }
    @($Offsets.Where({ [math]::Abs(($Expected.ToOffset($_).DateTime - $Time).TotalSeconds) -lt 1 })).Count -gt 0
}

function New-Check([string] $Measure, [bool] $IsRight, [string] $Where) {
    if (-not $IsRight) { Write-Verbose "$Measure is wrong at $Where" }
    [pscustomobject]@{ Measure = $Measure; IsRight = [int]$IsRight }
}

# Beats records each entry's offset in bytes. Its tests read times without a zone as UTC or as two hours behind it.
function Test-BeatsLog([IO.FileInfo] $Answers) {
    $path = $Answers.FullName -replace '-expected\.json$'
    if ($path -like '*.gz' -or -not (Test-Path -LiteralPath $path)) { return }

    $lineAt = @{}
    $offset = 0
    foreach ($line in [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($path)).Split("`n")) {
        $lineAt["$offset"] = $lineAt.Count + 1
        $offset += $line.Length + 1
    }
    $rows = @{}
    try { ConvertFrom-Log -LiteralPath $path | ForEach-Object { $rows[[int]$_.Line] = $_ } }
    catch { Write-Verbose "$path was refused: $_" }

    $entries = @(Get-Content -LiteralPath $Answers -Raw | ConvertFrom-Json -AsHashtable -DateKind String |
            Where-Object { $lineAt.ContainsKey("$($_['log.offset'])") } | Sort-Object { $_['log.offset'] } -Unique)
    for ($i = 0; $i -lt $entries.Count; $i++) {
        $entry = $entries[$i]
        $number = $lineAt["$($entry['log.offset'])"]
        $where = "${path}:$number"

        # Beats drops the line with the time above a slow query, and we start the entry there.
        $row = $rows[$number] ?? ($entry['event.dataset'] -eq 'mysql.slowlog' ? $rows[$number - 1] : $null)
        $next = $i + 1 -lt $entries.Count ? $lineAt["$($entries[$i + 1]['log.offset'])"] : $number
        $next -= [int]($entry['event.dataset'] -eq 'mysql.slowlog')
        $isSplit = 'multiline' -in $entry['log.flags'] -and $rows.Keys.Where({ $_ -gt $number -and $_ -lt $next })
        New-Check 'Boundaries' ($row -and -not $isSplit) $where

        if ($entry['@timestamp']) {
            $expected = [datetimeoffset]::Parse($entry['@timestamp'], $invariant)
            New-Check 'Time' (Test-Time $row.Time $expected $expected.Offset, '-2:00', '0:00') $where
        }
        if ($entry['log.level']) {
            New-Check 'Level' ((Get-Severity $row.Level) -eq (Get-Severity $entry['log.level'])) $where
        }
    }
}

# The time in a text as .NET reads it, apart from the module. Null where it has no date, or .NET cannot read it.
function Read-Time([string] $Text) {
    $Text = $Text.Trim() -replace '(:\d\d)[,:](\d{3,})', '$1.$2' -replace ' UTC$', 'Z' -replace '(/\d{4}):', '$1 '
    $Text = $Text -replace '^\w{3} (\w{3} +\d+) ([\d:.]+) (\d{4})$', '$1 $3 $2'
    $Text = $Text -replace '^(\d{4})(\d\d)(\d\d) ', '$1-$2-$3 ' -replace '^(\w{3} +\d+) (\d\d:)', '$1 2000 $2'
    $time = [datetimeoffset]::MinValue
    $hasYear = $Text -match '\d{4}.*:|:.*\d{4}'
    $isRead = $hasYear -and [datetimeoffset]::TryParse($Text, $invariant, 'AssumeUniversal', [ref]$time)
    $isRead -and $time.Date -ne [datetime]::UtcNow.Date ? $time : $null
}

# The first match of any of a format's own patterns.
function Find-LnavMatch([hashtable] $Format, [string] $Line) {
    foreach ($pattern in $Format.regex.Values.pattern) {
        try { $match = [regex]::Match($Line, $pattern.Replace('(?P<', '(?<').Replace('++', '+').Replace('*+', '*')) }
        catch { continue }
        if ($match.Success) { return $match }
    }
}

# Each sample is one entry. Its time and level are what the format's pattern captures, or what the sample states.
function Test-LnavFormat([string] $Name, [hashtable] $Format) {
    foreach ($sample in $Format.sample) {
        $where = "${Name}: $($sample.line)"
        $rows = @($sample.line | ConvertFrom-Log)
        New-Check 'Boundaries' ($rows.Count -eq 1) $where

        $groups = (Find-LnavMatch $Format $sample.line)?.Groups
        $expected = $groups ? (Read-Time $groups[$Format['timestamp-field'] ?? 'timestamp'].Value) : $null
        if ($expected) {
            $time = $rows[0].Time
            if ($time -and $expected.Year -eq 2000) { $time = $time.AddYears(2000 - $time.Year) }
            New-Check 'Time' (Test-Time $time $expected $expected.Offset) $where
        }

        # lnav also derives levels from status codes and from words in the message, which are not levels of the log.
        $field = $Format['level-field'] ?? 'level'
        $captured = $groups ? $groups[$field].Value : ''
        $level = $field -match 'level|lvl|sev' -and $captured -notmatch '^\W*(0x)?\d*$' ? $captured : ''
        if (-not $groups) { $level = $sample.level }
        if ($level) { New-Check 'Level' ((Get-Severity $rows[0].Level) -eq (Get-Severity $level)) $where }
    }
}

function Get-Figure([string] $Data) {
    $input | Group-Object Measure | ForEach-Object {
        New-Figure "$Data, $($_.Count) entries" $_.Name ($_.Group.IsRight | Get-Mean)
    }
}

Find-Data 'beats/filebeat/module/*/*/test/*-expected.json' | ForEach-Object { Test-BeatsLog $_ } | Get-Figure 'Beats'
Find-Data 'beats/x-pack/filebeat/module/[m-z]*/*/test/*-expected.json' | ForEach-Object { Test-BeatsLog $_ } |
    Get-Figure 'Beats X-Pack, m to z'
Find-Data 'lnav/src/formats/*.json' | ForEach-Object {
    $formats = Get-Content -LiteralPath $_ -Raw | ConvertFrom-Json -AsHashtable -DateKind String
    $formats.Keys.Where({ $formats[$_] -is [hashtable] }).ForEach({ Test-LnavFormat $_ $formats[$_] })
} | Get-Figure 'lnav'
