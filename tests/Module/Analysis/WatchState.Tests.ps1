BeforeDiscovery {
    $hasLogrotate = $IsLinux -and (Get-Command logrotate -ErrorAction Ignore)
    if ($env:SEQUENCEMODELS_REQUIRE_LOGROTATE -and -not $hasLogrotate) { throw 'logrotate is required, and missing.' }
}

BeforeAll {
    $usual = 'cart opened', 'cart paid', 'cart closed'
    $odd = 'cart opened', 'cart wiped', 'cart closed'
    $clock = @{ Now = [datetime]'2026-03-02 08:00' }

    function Add-Session([int[]] $Ids, [string[]] $Messages, [string] $Path = 'app.log') {
        $lines = foreach ($id in $Ids) {
            foreach ($message in $Messages) {
                $clock.Now = $clock.Now.AddSeconds(1)
                "$($clock.Now.ToString('s')) web1 shop[$id]: $message"
            }
        }
        Add-Content $Path $lines
    }

    function Resume-Watch([hashtable] $Other = @{}) {
        $options = @{ Baseline = $baseline; Path = 'app.log'; GroupBy = 'Pid'; IdleGap = '0:30'; StatePath = 'a.state' }
        $options.NoTiming = $true
        $Other.Keys.ForEach({ $options[$_] = $Other[$_] })
        Watch-Sequence @options
    }

    # Asserts an error that leaves the state as it is.
    function Assert-Refusal([hashtable] $Other, [string] $Id, [string] $Message) {
        $before = (Get-FileHash a.state).Hash
        Assert-Fault { Resume-Watch $Other } $Id $Message
        (Get-FileHash a.state).Hash | Should -Be $before
    }

    Add-Session (1..200) $usual "$TestDrive/normal.log"
    $baseline = Import-Sequence "$TestDrive/normal.log" -GroupBy Pid | New-SequenceBaseline
}

Describe 'Watch-Sequence -StatePath' {
    BeforeEach { Push-Location (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory) }
    AfterEach { Pop-Location }

    It 'reports each session once, and judges it whole across calls and a rotation' {
        Add-Session 1 $odd[0, 1]
        Add-Session 2, 3 $usual[0, 1]
        (Resume-Watch).SequenceId | Should -Be 1

        Add-Session 1, 2 'cart closed'
        Rename-Item app.log app.log.1
        $clock.Now = $clock.Now.AddHours(1)
        Add-Session (10..30) $usual
        $verdict = Resume-Watch
        $verdict.SequenceId, $verdict.Kind, $verdict.Line | Should -Be 3, 'EarlyEnd', 6
        Resume-Watch | Should -BeNullOrEmpty
    }

    It 'closes a session when the log has stayed silent between two calls' {
        Add-Session 1 $usual[0]
        Resume-Watch @{ IdleGap = '0:0:0.2' } | Should -BeNullOrEmpty
        Start-Sleep -Milliseconds 250
        (Resume-Watch @{ IdleGap = '0:0:0.2' }).Kind | Should -Be EarlyEnd
    }

    It 'keeps an alert that the next command failed on, and not one that it took' {
        Add-Session 1, 2, 3 $odd
        { Resume-Watch | ForEach-Object { if ($_.SequenceId -eq 2) { throw 'The hook is down.' } } } | Should -Throw
        (Resume-Watch).SequenceId | Should -Be 2, 3
    }

    It 'keeps the order of dates that an earlier call has found' {
        '25/01/2026 23:59:50 web1 shop[1]: cart opened', '31/01/2026 23:59:58 web1 shop[2]: cart opened' |
            Set-Content app.log
        $null = Resume-Watch
        Rename-Item app.log app.log.1
        '01/02/2026 00:00:01 web1 shop[3]: cart wiped' | Set-Content app.log
        $null = Resume-Watch
        Rename-Item app.log app.log.2
        '02/02/2026 00:00:01 web1 shop[4]: cart paid', '03/02/2026 00:00:01 web1 shop[5]: cart wiped' | Add-Content app.log
        $null = Resume-Watch
        '04/02/2026 00:00:01 web1 shop[6]: cart wiped' | Add-Content app.log
        (Resume-Watch).Where({ $_.SequenceId -eq 6 }).Time | Should -Be ([datetime]'2026-02-04 00:00:01')
    }

    It 'holds no secret, and is for its owner alone' {
        Add-Session 1 'cart opened'
        Add-Session 2 'login with password=opensesame'
        { Resume-Watch | ForEach-Object { throw 'Keep the alert.' } } | Should -Throw

        $text = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$PWD/a.state")) -replace '\0'
        $text | Should -Match 'login with'
        $text | Should -Not -Match 'sesame'
        if (-not $IsWindows) { (Get-Item a.state).UnixMode | Should -Be '-rw-------' }
    }

    It 'refuses the state of another log, baseline or key' {
        Add-Session 1 $usual
        Resume-Watch
        Assert-Refusal @{ Path = 'other.log' } StateOfAnotherLog '*app.log*-StatePath*'
        Assert-Refusal @{ Baseline = New-SequenceBaseline (, $odd * 50) } StateOfAnotherBaseline '*delete it*'
        Assert-Refusal @{ GroupBy = 'Host' } StateOfAnotherWatch '*columns*'
    }

    It 'refuses a state that is damaged or cut short anywhere, and a file that is none' {
        Add-Session 1 $usual
        Resume-Watch
        $whole = [IO.File]::ReadAllBytes("$PWD/a.state")
        foreach ($at in 12, 40, ($whole.Length -shr 1), ($whole.Length - 1)) {
            [IO.File]::WriteAllBytes("$PWD/a.state", $whole[0..($at - 1)])
            Assert-Refusal @{} DamagedFile '*delete it*'
            $changed = $whole.Clone()
            $changed[$at] = $changed[$at] -bxor 1
            [IO.File]::WriteAllBytes("$PWD/a.state", $changed)
            Assert-Refusal @{} DamagedFile '*delete it*'
        }
        Set-Content a.state 'my notes'
        Assert-Refusal @{} WrongKindOfFile '*left as it is*'
    }

    It 'refuses a state that is in use' {
        Add-Session 1 $odd
        Resume-Watch | ForEach-Object { Assert-Refusal @{} StateInUse '*Stop it*'; 'refused' } | Should -Be 'refused'
    }

    It 'leaves no state after a first call that is refused' {
        Assert-Fault { Resume-Watch } FileNotFound
        Add-Session (1..10) $usual
        Assert-Fault { Resume-Watch @{ GroupBy = 'Basket' } 3>$null } ColumnNotFound
        'a.state' | Should -Not -Exist
    }

    It 'keeps the old state when the new one cannot be written' {
        Add-Session 1 $odd
        $null = Resume-Watch
        Add-Session 2 $odd
        $null = New-Item a.state.tmp -ItemType Directory
        Assert-Refusal @{} CannotWrite '*is as it was*'
        Remove-Item a.state.tmp
        (Resume-Watch).SequenceId | Should -Be 2
    }

    It 'reads as the baseline remembers' {
        $remembering = New-SequenceBaseline -Path "$TestDrive/normal.log" 6>$null
        Add-Session 1 $usual
        Add-Session 2 $odd
        (Watch-Sequence $remembering -Path app.log -IdleGap 0:30 -StatePath a.state).SequenceId | Should -Be 2
    }

    It 'lets a report quote a followed line' {
        Add-Session 1 'cart opened', 'refund A731905 refused'
        Resume-Watch | Export-SequenceReport a.html
        Get-Content a.html -Raw | Should -Match A731905
    }
}

Describe 'Test-Log -StatePath' {
    BeforeAll {
        # A heartbeat a minute.
        function Add-Minute([int] $Count, [string] $Path = 'app.log', [string[]] $Also) {
            $lines = foreach ($minute in 1..$Count) {
                $clock.Now = $clock.Now.AddMinutes(1)
                @('INFO heartbeat sent'; $Also).Where({ $_ }).ForEach({ "$($clock.Now.ToString('s')) $_" })
            }
            Add-Content $Path $lines
        }
    }
    BeforeEach { Push-Location (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory) }
    AfterEach { Pop-Location }

    It 'reports a new error once while it goes on, and another when it comes' {
        function Resume-Test { Test-Log app.log -ReferencePath normal.log -StatePath a.state }
        Add-Minute 1500 normal.log
        Add-Minute 60
        Resume-Test | Should -BeNullOrEmpty

        Add-Minute 2 -Also 'ERROR disk sda1 is read-only for password=opensesame'
        $finding = Resume-Test
        $finding.Kind, $finding.IsAnomaly, $finding.Line | Should -Be 'NewEvent', $true, 62
        [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$PWD/a.state")) -replace '\0' |
            Should -Not -Match sesame

        Rename-Item app.log app.log.1
        Add-Minute 20 -Also 'ERROR disk sda2 is read-only for password=other'
        Resume-Test | Should -BeNullOrEmpty
        Add-Minute 2 -Also 'ERROR the queue is full', 'ERROR disk sda2 is read-only for password=other'
        (Resume-Test).Event | Should -Be 'the queue is full'
        Resume-Test | Should -BeNullOrEmpty
    }

    It 'finds each burst once in a log of several days, with counts of bounded size' {
        $sizes = foreach ($day in 1..4) {
            Add-Minute 700
            Add-Minute 2 -Also (, 'INFO heartbeat sent' * 200)
            Add-Minute 3
            (Test-Log app.log -StatePath a.state).Kind | Should -Be Burst
            Add-Minute 735
            Test-Log app.log -StatePath a.state | Should -BeNullOrEmpty
            (Get-Item a.state).Length
        }
        $sizes[3] | Should -BeLessThan (1.5 * $sizes[1])
    }

    It 'joins the odd sessions of several calls in one finding' {
        $remembering = New-SequenceBaseline -Path "$TestDrive/normal.log" 6>$null
        $findings = foreach ($call in 0..3) {
            Add-Session ((1..10).ForEach({ 100 * $call + $_ })) $usual
            Add-Session ((11..12).ForEach({ 100 * $call + $_ })) $usual[0, 2, 1]
            Test-Log app.log -Baseline $remembering -StatePath a.state
        }
        $findings.Kind | Should -Be Sessions
        $findings.GetVerdicts().SequenceId | Should -Contain 11
    }

    It 'follows a log with -Wait, and refuses the state of Watch-Sequence' {
        Add-Minute 1500 normal.log
        Add-Minute 30
        Add-Minute 1 -Also 'ERROR the queue is full'
        (Test-Log app.log -ReferencePath normal.log -Wait | Select-Object -First 1).Kind | Should -Be NewEvent

        $null = Resume-Watch @{ GroupBy = 'Level' }
        Assert-Fault { Test-Log app.log -StatePath a.state } StateOfAnotherWatch '*Watch-Sequence*'
    }
}

Describe 'A watcher that is killed while logrotate runs' -Skip:(-not $hasLogrotate) {
    It 'gives the alerts of a batch' {
        $rows = & "$PSScriptRoot/../../Service/Test-Kill.ps1" -KillsPerMode 3 -Mode delaycompress, copytruncate-compress
        $rows.Count | Should -Be 2
        $rows.Where({ $_.Alerts -eq 0 -or $_.Lost -gt 0 -or $_.False -gt 0 }) | Should -BeNullOrEmpty
    }
}
