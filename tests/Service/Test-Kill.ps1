# Kills a watcher again and again while logrotate rotates its log, and holds its alerts against those of one batch over
# all the parts. It gives a row for each way to rotate. Linux only; docs/service.md has the method.
param(
    [int] $KillsPerMode = 20,
    [int] $Seed = 1,
    [string[]] $Mode = '*'
)
$ErrorActionPreference = 'Stop'
if (-not (Get-Module SequenceModels)) { Import-Module "$PSScriptRoot/../../SequenceModels.psd1" }
Import-Module "$PSScriptRoot/Watcher.psm1"

# For each, the directives, and what the writer does after a rotation.
$modes = [ordered]@{
    'create'                = 'create', 'Lingers'
    'delaycompress'         = 'create,compress,delaycompress', 'Lingers'
    'compress'              = 'nocreate,compress', 'Reopens'
    'dateext'               = 'create,dateext,dateformat -%Y%m%d-%s', 'Lingers'
    'extension'             = 'create,extension .log,compress', 'Reopens'
    'olddir'                = 'create,olddir old', 'Lingers'
    'renamecopy'            = 'create,renamecopy', 'Reopens'
    'copy'                  = 'copy', 'Appends'
    'copytruncate'          = 'copytruncate', 'Appends'
    'copytruncate-compress' = 'copytruncate,compress', 'KeepsPlace'
}
$usual = 'cart opened', 'item added', 'cart paid', 'cart closed'
$odd = @('cart opened', 'cart wiped', 'cart paid', 'cart closed'), @('cart opened', 'item added'),
@('cart opened', 'cart paid', 'item added', 'cart closed')

function New-Writer([string] $Path, [double] $OddShare) {
    @{
        Path = $Path; OddShare = $OddShare; Random = [Random]::new($Seed); Time = [datetime]'2026-03-02'; Id = 0
        Open = [Collections.Generic.List[object]]::new(); Stream = $null; KeepsPlace = $false
    }
}

# Writes lines of six sessions at a time. The last write may end in the middle of a line, and the next completes it.
function Write-Line([hashtable] $Writer, [int] $Count, [switch] $Finish, [switch] $Tear) {
    $text = [Text.StringBuilder]::new($Writer.Torn)
    while ($Count-- -gt 0 -or ($Finish -and $Writer.Open.Count -gt 0)) {
        if ($Count -ge 0 -and $Writer.Open.Count -lt 6) {
            $steps = $Writer.Random.NextDouble() -lt $Writer.OddShare ? $odd[$Writer.Random.Next(3)] : $usual
            $Writer.Open.Add(@{ Id = ++$Writer.Id; Steps = [Collections.Generic.Queue[string]]::new([string[]]$steps) })
        }
        $session = $Writer.Open[$Writer.Random.Next($Writer.Open.Count)]
        $Writer.Time = $Writer.Time.AddSeconds(5)
        $null = $text.Append("$($Writer.Time.ToString('s')) web1 shop[$($session.Id)]: $($session.Steps.Dequeue())`n")
        if ($session.Steps.Count -eq 0) { $null = $Writer.Open.Remove($session) }
    }

    $length = $text.Length - ($Tear ? $Writer.Random.Next(20) : 0)
    $Writer.Torn = $text.ToString($length, $text.Length - $length)
    $Writer.Stream ??= [IO.FileStream]::new($Writer.Path, 'OpenOrCreate', 'Write', 'ReadWrite, Delete', 0)
    if (-not $Writer.KeepsPlace) { $null = $Writer.Stream.Seek(0, 'End') }
    $Writer.Stream.Write([Text.Encoding]::UTF8.GetBytes($text.ToString(0, $length)), 0, $length)
}

# The writer rests while logrotate runs. Otherwise logrotate itself would lose lines, and the batch would lack them.
function Invoke-Rotation([hashtable] $Writer, [string] $Folder, [string] $After) {
    Write-Line $Writer 1
    $said = logrotate --force --state "$Folder/rotation.state" "$Folder/rotation.conf" 2>&1
    if ($LASTEXITCODE -ne 0 -and "$said" -notmatch 'already exists') { throw "logrotate failed: $said" }
    if ($After -eq 'Lingers') { Write-Line $Writer $Writer.Random.Next(1, 20) }
    if ($After -in 'Lingers', 'Reopens') { $Writer.Stream.Dispose(); $Writer.Stream = $null }
}

function Test-Mode([string] $Name, [string] $Folder) {
    $directives, $after = $modes[$Name]
    $null = New-Item "$Folder/old" -ItemType Directory
    "$Folder/app.log {", 'rotate 999', 'missingok', ($directives -split ','), '}' |
        ForEach-Object { $_ } | Set-Content "$Folder/rotation.conf"
    $baseline | Export-SequenceModel -Path "$Folder/normal.model"
    $path = $Name -eq 'olddir' ? 'app.log,old/app.log*' : 'app.log'

    $writer = New-Writer "$Folder/app.log" 0.15
    $writer.KeepsPlace = $after -eq 'KeepsPlace'
    $random = [Random]::new(100 * $Seed + @($modes.Keys).IndexOf($Name))
    $tally = @{ Rotations = 0 }
    function Step-Log([double] $RotationChance) {
        Write-Line $writer $random.Next(1, 60) -Tear
        if ($random.NextDouble() -lt $RotationChance) { Invoke-Rotation $writer $Folder $after; $tally.Rotations++ }
    }

    foreach ($kill in 1..$KillsPerMode) {
        $starts, $alerts = (Get-Size "$Folder/starts.txt"), (Get-Size "$Folder/alerts.txt")
        $watcher = Start-Watcher $Folder $path
        try {
            Wait-Growth $watcher "$Folder/starts.txt" $starts

            # A watch begins when its first state is written; parts that were rotated away before that are not its own.
            Wait-Growth $watcher "$Folder/watch.state" 0
            1..3 | ForEach-Object { Step-Log 0.15 }

            # A quarter of the kills come while it starts, and the rest while it reports, stores or waits.
            if ($random.Next(4) -gt 0) {
                Wait-Growth $watcher "$Folder/alerts.txt" $alerts { if ($random.Next(50) -eq 0) { Step-Log 0 } }
            }
            for ($steps = $random.Next(8); $steps -gt 0; $steps--) {
                Step-Log 0.2
                [Threading.Thread]::Sleep($random.Next(150))
            }
            if ($watcher.HasExited) { throw "The watcher ended by itself, with the code $($watcher.ExitCode)." }
        }
        finally { $watcher.Kill(); $watcher.WaitForExit() }
        1..2 | ForEach-Object { Step-Log 0.25 }
    }

    # Normal lines of a later hour end the last sessions, and a last call reads what is left.
    Write-Line $writer 0 -Finish
    $writer.OddShare, $writer.Time = 0, $writer.Time.AddHours(1)
    Write-Line $writer 200 -Finish
    $writer.Stream.Dispose()
    $watch = @{ Path = ($path -split ',').ForEach({ "$Folder/$_" }); GroupBy = 'Pid'; IdleGap = '0:30' }
    $last = Watch-Sequence $baseline @watch -StatePath "$Folder/watch.state" 3>$null
    $alerted = @(Get-Content "$Folder/alerts.txt" -ErrorAction Ignore) + @($last.ForEach({ "$($_.SequenceId)" }))

    $watch.Path = $Name -eq 'copy' ? "$Folder/app.log" : (Get-ChildItem $Folder -Filter 'app*' -File -Recurse).FullName
    $verdicts = Import-Sequence @watch -SortBy Time 3>$null | Test-Sequence -Baseline $baseline 3>$null
    if ($verdicts.Count -ne $writer.Id) { throw "The batch has $($verdicts.Count) of $($writer.Id) sessions." }
    $expected = [Collections.Generic.HashSet[string]]::new([string[]]$verdicts.Where({ $_.IsAnomaly }).SequenceId)
    $found = [Collections.Generic.HashSet[string]]::new([string[]]$alerted)
    [pscustomobject]@{
        Mode      = $Name
        Kills     = $KillsPerMode
        Rotations = $tally.Rotations
        Sessions  = $writer.Id
        Alerts    = $expected.Count
        Lost      = @($expected.Where({ -not $found.Contains($_) })).Count
        False     = @($found.Where({ -not $expected.Contains($_) })).Count
        Repeats   = $alerted.Count - $found.Count
    }
}

$root = [IO.Directory]::CreateTempSubdirectory('kill-').FullName
try {
    $normal = New-Writer "$root/normal.log" 0
    Write-Line $normal 2000 -Finish
    $normal.Stream.Dispose()
    $baseline = Import-Sequence "$root/normal.log" -GroupBy Pid | New-SequenceBaseline

    foreach ($name in $modes.Keys.Where({ $own = $_; $Mode.Where({ $own -like $_ }) })) {
        Test-Mode $name (New-Item "$root/$name" -ItemType Directory).FullName
    }
}
finally { Remove-Item $root -Recurse -Force }
