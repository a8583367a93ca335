BeforeAll {
    Push-Location $TestDrive
    $baseline = New-SequenceBaseline (1..300 | ForEach-Object { , ('open', 'close') })
    $byUser = @{ Baseline = $baseline; Property = 'Action'; GroupBy = 'User' }

    function Set-Log([string] $Path, [string[]] $Stamp, [datetime] $Written) {
        $Stamp | ForEach-Object { "$_ web shop[1]: cart was opened" } | Set-Content $Path
        (Get-Item $Path).LastWriteTime = $Written
    }
}
AfterAll { Pop-Location }

Describe 'A session that is not flagged' {
    It 'has its new event named' {
        $noisy = New-SequenceBaseline (1..200 | ForEach-Object { , ('open', ($_ -le 30 ? "own$_" : 'read'), 'close') })
        $verdict = Test-Sequence (, ('open', 'wipe', 'close')) -Baseline $noisy
        $verdict.IsAnomaly | Should -BeFalse
        $verdict.Reason | Should -BeLike "had 'wipe', which none of the 200 normal sessions had; not flagged, as 30 *"
        $verdict.Actual, $verdict.Position | Should -Be 'wipe', 2
    }
}

Describe 'Entries without the key' {
    BeforeAll {
        $lines = 1..30 | ForEach-Object {
            "Jan  5 10:00:00 web shop[$_]: cart was opened"
            'Jan  5 10:00:00 web kernel: link is down'
        }
        $lines | Set-Content mixed.log
        $sessions = Import-Sequence mixed.log -GroupBy Pid -WarningAction Ignore
        $learned = New-SequenceBaseline $sessions -WarningAction Ignore
    }
    It 'stay in the import, and are not learned' {
        $sessions | Should -HaveCount 31
        $learned.SessionCount | Should -Be 30
        $learned.Alphabet | Should -Be 'cart was opened'
        (New-SequenceBaseline $sessions -Baseline $learned -WarningAction Ignore).SessionCount | Should -Be 60
    }
    It 'get no verdict, with a warning' {
        Get-Warning { Test-Sequence $sessions } | Should -BeLike '*30 of 60*no session*'
        (Test-Sequence $sessions -WarningAction Ignore).SequenceId | Should -Be (1..30)
        Test-Sequence $sessions -Baseline $learned -WarningAction Ignore | Should -HaveCount 30
        Assert-Fault { Test-Sequence $sessions[1] -Baseline $learned } NoSessions
    }
    It 'include those that lack one of several keys' {
        $pairs = Import-Sequence mixed.log -GroupBy Host, Pid -WarningAction Ignore
        Test-Sequence $pairs -WarningAction Ignore | Should -HaveCount 30
    }
    It 'are passed over while watching' {
        Get-Warning { Watch-Sequence $learned -Path mixed.log -GroupBy Pid } | Should -BeLike '*no session*line 2.'
        Watch-Sequence $learned -Path mixed.log -GroupBy Pid -WarningAction Ignore | Should -BeNullOrEmpty
    }
    It 'are not confused with sequences that have no id' {
        'a b', 'a b', 'a c' | Set-Content tokens.txt
        (Import-Sequence tokens.txt -Format Token | Test-Sequence).SequenceId | Sort-Object | Should -Be 1, 2, 3
    }
}

Describe 'A log that was not cut into sessions' {
    It 'gets a warning against a baseline of short sessions' {
        $whole = @('open', 'close') * 100
        Get-Warning { Test-Sequence (, $whole) -Baseline $baseline } | Should -BeLike '*one session*-GroupBy*'
        Get-Warning { $whole | Watch-Sequence $baseline } | Should -BeLike '*one session*-GroupBy*'
    }
    It 'is cut at an -IdleGap of <_>' -ForEach '0:5', '0:5:0', '0:05' {
        Set-Log pauses.log 'Jan  5 10:00:00', 'Jan  5 10:04:00', 'Jan  5 10:10:00' '2024-12-21'
        (Import-Sequence pauses.log -IdleGap $_).ForEach('Length') | Should -Be 2, 1
    }
}

Describe 'Watch-Sequence on a CSV file' {
    It 'finds the header below <Top>' -ForEach @(
        @{ Top = , 'sep=;' }
        @{ Top = 'Report of March, by shop', '' }
        @{ Top = 'sep=;', 'User;;', 'Exported;today' }
    ) {
        $Top + 'User;Action', 'ann;open', 'ann;wipe' | Set-Content titled.csv
        $verdict = Watch-Sequence @byUser -Path titled.csv
        $verdict.SequenceId, $verdict.Actual, $verdict.Line | Should -Be 'ann', 'wipe', ($Top.Count + 3)
        ([string[]](Get-Content titled.csv) | Watch-Sequence @byUser).Actual | Should -Be 'wipe'
    }
    It 'names the columns when none fits' {
        'Report', 'Login,Action', 'ann,open' | Set-Content other.csv
        Assert-Fault { Watch-Sequence @byUser -Path other.csv } ColumnNotFound '*Login*Action*'
    }
    It 'warns of dates that leave their order open, unless -DateFormat settles it' {
        'Time,User,Action', '03/04/2024 10:00,ann,wipe' | Set-Content dates.csv
        Get-Warning { Watch-Sequence @byUser -Path dates.csv } | Should -BeLike '*month first*-DateFormat*'
        Get-Warning { Import-Csv dates.csv | Watch-Sequence @byUser } | Should -BeLike '*month first*'
        $verdict = Watch-Sequence @byUser -Path dates.csv -DateFormat 'dd/MM/yyyy HH:mm' -WarningVariable warned
        $verdict.Time.Month | Should -Be 4
        $warned | Should -BeNullOrEmpty
    }
    It 'warns when later dates show another order' {
        'Time,User,Action', '12/04/2024 10:00,ann,open', '13/04/2024 10:00,ann,close' | Set-Content dates.csv
        Get-Warning { Watch-Sequence @byUser -Path dates.csv } | Should -BeNullOrEmpty
        Get-Warning { Get-Content dates.csv | Watch-Sequence @byUser } |
            Should -BeLike '*turn out to have the day first*'
    }
}

Describe 'Times that a log leaves open' {
    It 'do not run past the last write when the year turns' {
        Set-Log copied.log 'Dec 10 10:00:00', 'Jan  5 10:00:00' '2024-12-21'
        (ConvertFrom-Log copied.log).Time.Year | Should -Be 2023, 2024
        (Import-Sequence copied.log | Test-Sequence -Baseline $baseline).Time.Year | Should -Be 2023
        (Watch-Sequence $baseline -Path copied.log).Time.Year | Should -Be 2023
    }
    It 'keep their year in rotated parts that were written in turn' {
        Set-Log turn.log.1 'Dec 10 10:00:00' '2024-12-21'
        Set-Log turn.log 'Jan  5 10:00:00' '2025-01-05 11:00'
        (ConvertFrom-Log turn.log, turn.log.1).Time.Year | Should -Be 2024, 2025
    }
    It 'end on the day of the last write when they have no date' {
        Set-Log night.log '23:00:00', '01:00:00' '2024-12-21 02:00'
        (ConvertFrom-Log night.log).Time.Day | Should -Be 20, 21
    }
    It 'take their order from later lines of a watched file' {
        Set-Log days.log '12/04/2024 10:00:00', '13/04/2024 10:00:00' '2024-12-21'
        (Watch-Sequence $baseline -Path days.log).Time.Month | Should -Be 4
    }
}
