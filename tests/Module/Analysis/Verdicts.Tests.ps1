BeforeAll {
    Push-Location $TestDrive
    $normal = 1..300 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
    $baseline = New-SequenceBaseline $normal

    function New-Syslog([int] $Count, [string] $Day) {
        foreach ($id in 1..$Count) {
            "opened cart $id for customer $($id * 7)", "charged $id cents", 'session closed' |
                ForEach-Object { "Jan $Day 10:00:00 web shop[$id]: $_" }
        }
    }
}
AfterAll { Pop-Location }

Describe 'Test-Sequence' {
    It 'leads back to the line and time, past ignored events' {
        'User,Time,Action', 'a,2026-01-05 10:00,open', 'a,2026-01-05 10:01,ping', 'a,2026-01-05 10:02,=wipe' |
            Set-Content today.csv
        $verdict = Import-Sequence today.csv -Column Action -GroupBy User -SortBy Time |
            Test-Sequence -Baseline $baseline -Ignore ping
        $verdict.Reason | Should -BeExactly "had '=wipe', which none of the 300 normal sessions had"
        $verdict.Position, $verdict.Line, $verdict.Time.Minute | Should -Be 3, 4, 2
        $verdict.Path | Should -BeLike '*today.csv'
        "$($verdict.GetNearest())" | Should -Be 'open > read > write > close'
    }
    It 'ranks without flagging, and takes gaps and empty sessions' {
        $verdicts = Test-Sequence ($normal + @(), ('open', $null, 'write', 'close'))
        $verdicts.Count | Should -Be 302
        $verdicts[0].Reason | Should -BeLike 'had no events*'
        $verdicts.Where({ $null -ne $_.IsAnomaly -or [double]::IsNaN($_.Score) }) | Should -BeNullOrEmpty
    }
    It 'names the events behind a drift, which -Ignore mends' {
        $later = $normal | ForEach-Object { , ($_ + 'ping', 'pong') }
        Get-Warning { Test-Sequence $later -Baseline $baseline } | Should -BeLike "*300 *'ping', 'pong'*-Ignore*"
        $mended = New-SequenceBaseline -Baseline $baseline -Ignore ping, pong
        Test-Sequence $later -Baseline $mended | Where-Object IsAnomaly | Should -BeNullOrEmpty
    }
    It 'says what to do with data that is not sessions' {
        Assert-Fault { Test-Sequence ('abc' * 100) } OneSequence '*-GroupBy*-IdleGap*-Window*'
        Assert-Fault { New-SequenceBaseline ('abc' * 100) } OneSequence
        Assert-Fault { Test-Sequence (1..50).ForEach({ $_ / 7.0 }) } Measurements '*-Quantile*New-Hmm*'
        Assert-Fault { Test-Sequence $normal -FalseAlarmRate 0.1 } RateWithoutBaseline
        Assert-Fault { New-SequenceBaseline $normal -FalseAlarmRate 5 } InvalidRate
    }
}

Describe 'A baseline' {
    It 'warns when it is too small for the rate' {
        Get-Warning { New-SequenceBaseline $normal -FalseAlarmRate 0.001 } | Should -BeLike '*at least 999*1 in 301*'
        $baseline.FalseAlarmRate | Should -Be (1 / 301)
    }
    It 'keeps what it accepted and ignores through a file and through Clixml' {
        $fine = Test-Sequence 'open', 'close' -Baseline $baseline
        $fine.IsAnomaly | Should -BeTrue
        $grown = $fine | New-SequenceBaseline -Baseline $baseline -Ignore ping -FalseAlarmRate 0.01
        Export-SequenceModel $grown -Path grown.model
        $grown | Export-Clixml grown.xml
        $today = ('open', 'ping', 'close'), ('open', 'write')
        foreach ($copy in (Import-SequenceModel grown.model), (Import-Clixml grown.xml)) {
            $verdicts = Test-Sequence $today -Baseline $copy
            $verdicts.Score | Should -Be (Test-Sequence $today -Baseline $grown).Score
            $verdicts.Where({ $_.IsAnomaly }).SequenceId | Should -Be 2
        }
    }
}

Describe 'Watch-Sequence' {
    It 'reports a new event before the next one arrives, and a session only once' {
        $sent = [ref]0
        $alerts = '1,open', '2,open', '1,read', '2,wipe', '2,wipe', '1,write', '1,close' |
            ConvertFrom-Csv -Header Id, Event | ForEach-Object { $sent.Value++; $_ } |
            Watch-Sequence $baseline -GroupBy Id |
            ForEach-Object { "$($_.SequenceId) $($_.Kind) after $($sent.Value)" }
        @($alerts) | Should -Be @('2 NewEvent after 4')
    }
    It 'reads quoted CSV rows, and closes a session at a pause' {
        'Time;User;Action;Note', '2026-01-05 10:00;a;open;"two', 'lines; ""quoted"""', '2026-01-05 11:00;"a";"wipe";' |
            Set-Content live.csv
        $verdicts = Watch-Sequence $baseline -Path live.csv -Property Action -GroupBy User -IdleGap 0:30
        $verdicts.ForEach({ "$($_.Kind) $($_.Line)" }) | Should -Be 'EarlyEnd 2', 'NewEvent 4'
    }
    It 'and Test-Sequence match a raw log to the templates of the baseline' {
        New-Syslog 100 5 | Set-Content old.log
        (New-Syslog 3 6) + 'Jan 6 10:00:01 web shop[9]: disk on fire' | Set-Content new.log
        $learned = Import-Sequence old.log -GroupBy Pid | New-SequenceBaseline
        $ways = { Watch-Sequence $learned -Path new.log -GroupBy Pid },
            { Get-Content new.log | Watch-Sequence $learned -GroupBy Pid },
            { ConvertFrom-Log new.log | Watch-Sequence $learned -GroupBy Pid },
            { Import-Sequence new.log -GroupBy Pid | Test-Sequence -Baseline $learned | Where-Object IsAnomaly }
        foreach ($way in $ways) {
            & $way | ForEach-Object { "$($_.SequenceId) $($_.Actual) $($_.Line)" } | Should -Be '9 disk on fire 10'
        }
        $misspelt = { Watch-Sequence $learned -Path new.log -GroupBy Usr -WarningAction Ignore }
        Assert-Fault $misspelt ColumnNotFound '*Usr*Pid*'
    }
    It 'closes an idle session while it waits, and stops when asked' {
        'User,Action', 'a,open' | Set-Content waiting.csv
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                Watch-Sequence $args[1] -Path $args[2] -Wait -GroupBy User -IdleGap 0:0:0.1
            }).AddArgument((Get-ManifestPath)).AddArgument($baseline).AddArgument((Convert-Path waiting.csv))
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $running = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]]$null, $output)
        for ($i = 0; $i -lt 600 -and $output.Count -eq 0 -and -not $running.IsCompleted; $i++) {
            Start-Sleep -Milliseconds 100
        }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $output.Kind | Should -Be EarlyEnd
        $shell.Dispose()
    }
}
