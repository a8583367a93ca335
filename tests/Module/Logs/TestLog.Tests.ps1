BeforeAll {
    Import-Module "$PSScriptRoot/LogSamples.psm1"
    Push-Location $TestDrive
    $PSDefaultParameterValues = @{ '*:InformationAction' = 'Ignore' }
    Write-Day usual.log -Seed 9
    Write-Day quiet.log
}
AfterAll { Pop-Location }

Describe 'Test-Log on a log alone' {
    It 'finds nothing in a quiet day, and says so' {
        "$(Test-Log quiet.log -InformationAction Continue 6>&1)" | Should -BeLike 'Nothing stands out*2,970*'
    }

    It 'gives a burst with its count, time and first line' {
        Write-Day day.log -Extra (Get-Entry 11520 150 0.8 'WARN refused login from 198.51.100.{0}')
        $found = @(Test-Log day.log)
        $found.Count | Should -Be 1
        $found[0].Reason | Should -BeLike "'refused login from <?>' (warning) occurred 15? times in 2 min from 03:12*"
        $found[0].IsAnomaly | Should -BeTrue
        $found[0].Start | Should -Be ([datetime]'2026-03-02 03:12')
        (Get-Content $found[0].Path)[$found[0].Line - 1] | Should -BeLike '*198.51.100.1'
    }

    It 'takes a stray beat for part of the silence' {
        Write-Day day.log -Drop { $args[1] -like '*heartbeat*' -and $args[0] -in 3600..14400 -and $args[0] -ne 9007 }
        (Test-Log day.log).Reason | Should -Be "'heartbeat sent' comes every minute, but not from 00:59 to 04:00"
    }

    It 'makes one finding of a log that falls silent' {
        Write-Day day.log -Drop { $args[0] -ge 36000 -and $args[0] -lt 46800 }
        $found = @(Test-Log day.log)
        $found.Reason | Should -BeLike 'the whole log was silent from 09:59 to 13:00*'
        $found.Count | Should -Be 1
    }

    It 'makes one finding of an outage, led by its error' {
        $extra = (Get-Entry 30000 40 15 'ERROR database {0} is unreachable') +
            (Get-Entry 30001 200 3 'INFO retrying job {0}')
        Write-Day day.log -Extra $extra -Drop { $args[1] -like '*heartbeat*' -and $args[0] -in 30000..30599 }
        $found = @(Test-Log day.log)
        $found.Event | Should -Be 'database <*> is unreachable'
        $found[0].GetParts().Event | Should -Contain 'heartbeat sent'
        $found[0].GetParts().Event | Should -Contain 'retrying job <*>'
    }

    It 'finds an error that begins and stays' {
        Write-Day day.log -Extra (Get-Entry 60000 260 100 'ERROR queue {0} is full')
        (Test-Log day.log | Where-Object IsAnomaly).Event | Should -Be 'queue <*> is full'
    }

    It 'does not take an error that runs through nearly all the log for a rise' {
        $lines = (1..30).ForEach({ "2026-03-02T00:00:00Z INFO loaded module $_" }) +
            (0..199).ForEach({ "$(([datetime]'2026-03-02 01:00').AddMinutes(6 * $_).ToString('s'))Z ERROR no file $_" })
        $lines | Test-Log | Should -BeNullOrEmpty
    }

    It 'finds a failure that is spread over many pages' {
        $lines = foreach ($i in 0..2999) {
            $time = ([datetime]'2026-03-02').AddSeconds(20 * $i)
            $time = $time.ToString('dd/MMM/yyyy:HH:mm:ss', [cultureinfo]::InvariantCulture)
            $page = [char](97 + $i % 26), [char](97 + $i % 23) -join '/'
            "192.0.2.1 - - [$time +0000] `"GET /$page HTTP/1.1`" $($i -in 2000..2099 ? 502 : 200) 5"
        }
        $found = @($lines | Test-Log)
        "$($found.Kind) $($found.Length) $($found[0].Count) $($found[0].Line)" | Should -Be 'Shift 1 100 2001'
    }

    It 'is not misled by one entry from 1970' {
        Write-Day day.log -Extra (Get-Entry 11520 150 0.8 'WARN refused login from 198.51.100.{0}')
        Add-Content day.log '1970-01-01T00:00:01Z INFO heartbeat sent'
        (Test-Log day.log -WarningVariable warned 3>$null).Kind | Should -Be 'Burst'
        "$warned" | Should -BeLike '1 of the entries*dated far*'
    }

    It 'keeps to -Since and -Until' {
        Write-Day day.log -Extra (Get-Entry 11520 150 0.8 'WARN refused login from 198.51.100.{0}')
        Test-Log day.log -Since '2026-03-02 05:00' | Should -BeNullOrEmpty
        (Test-Log day.log -Until '2026-03-02 09:00').Kind | Should -Be 'Burst'
        Get-Warning { Test-Log day.log -Since 2027-01-01 } | Should -BeLike 'None of the 3,120 entries*'
    }

    It 'alarms on at most two of twenty seeded logs with rhythms and clumps' {
        Add-Type -LiteralPath "$PSScriptRoot/../../Accuracy/SeededLog.cs"
        $alarmed = foreach ($seed in 501..520) {
            $null = [SeededLog]::new($seed, 200, 8000, 24).Write("$TestDrive/seeded.log", $seed, '2026-03-02', 1)
            Test-Log seeded.log -GroupBy @() | Where-Object IsAnomaly | Select-Object -First 1
        }
        @($alarmed).Count | Should -BeLessOrEqual 2 -Because "$alarmed"
    }
}

Describe 'Test-Log against a reference' {
    It 'puts a new error before a new harmless line, and alarms on the error alone' {
        Write-Day day.log -Extra @((900, 'INFO settings were reloaded'), (50000, 'ERROR volume 3 is read-only'))
        $found = Test-Log day.log -ReferencePath usual.log
        $found.ForEach({ "$($_.Rank) $($_.Kind) $($_.Level) $($_.IsAnomaly)" }) |
            Should -Be '1 NewEvent ERROR True', '2 NewEvent INFO False'
    }

    It 'accepts a nightly burst that the reference has too, a few minutes earlier' {
        Write-Day night.log -Seed 8 -Extra (Get-Entry 7200 300 0.5 'INFO served page in {0} ms')
        Write-Day day.log -Extra (Get-Entry 7700 300 0.5 'INFO served page in {0} ms')
        (Test-Log day.log).Kind | Should -Be 'Burst'
        Test-Log day.log -ReferencePath night.log | Where-Object IsAnomaly | Should -BeNullOrEmpty
    }

    It 'finds an event that is absent or frequent all day' {
        Write-Day day.log -Drop { $args[1] -like '*heartbeat*' }
        (Test-Log day.log -ReferencePath usual.log).Reason | Should -BeLike "'heartbeat sent' did not occur*"
        Write-Day day.log -Extra (Get-Entry 0 600 144 'WARN refused login from 198.51.100.{0}')
        (Test-Log day.log -ReferencePath usual.log | Where-Object IsAnomaly).Kind | Should -Be 'Burst'
    }

    It 'makes one finding of sessions with one fault' {
        Write-Order usual.csv 1200
        Write-Order today.csv 400 -Unshipped (1..12).ForEach({ 30 * $_ })
        $found = @(Test-Log today.csv -ReferencePath usual.csv)
        $found.Reason | Should -BeLike "12 sessions ended after 'approve'*"
        $found[0].IsAnomaly | Should -BeTrue
        $found[0].GetVerdicts().SequenceId | Should -Contain 'K30'
    }

    It 'says when the reference is of another system' {
        Set-Content other.log (1..50).ForEach({ "2026-03-01T10:00:00Z INFO valve $_ opened" })
        Get-Warning { Test-Log quiet.log -ReferencePath other.log } | Should -BeLike '*another system*'
        Test-Log quiet.log -ReferencePath other.log 3>$null | Should -BeNullOrEmpty
    }

    It 'refuses the log as its own reference' {
        Assert-Fault { Test-Log quiet.log -ReferencePath quiet.* } ReferenceIsLog
    }
}

Describe 'Test-Log on little' {
    It 'says what it could not do with <Name>' -ForEach @(
        @{ Name = 'no lines'; Lines = @(); Warning = '*no entries*' }
        @{ Name = 'one line'; Lines = '2026-03-02T10:00:00Z INFO started'; Warning = '*only 1 entry*' }
        @{ Name = 'no times'; Lines = (1..50).ForEach({ "copied file $_" }); Warning = 'No times*' }
    ) {
        Set-Content little.log $Lines
        Get-Warning { Test-Log little.log } | Should -BeLike $Warning
    }

    It 'finds a new error without times' {
        Set-Content plain.log (1..50).ForEach({ "copied file $_" })
        $found = (Get-Content plain.log) + 'error: disk is full' | Test-Log -ReferencePath plain.log 3>$null
        "$($found.Kind) $($found.Line) $($found.IsAnomaly)" | Should -Be 'NewEvent 51 True'
    }

    It 'reads objects with a message, a level and a time' {
        $rows = foreach ($i in 0..499) {
            $isBad = $i -in 300..319
            [pscustomobject]@{
                TimeCreated      = ([datetime]'2026-03-02').AddMinutes($i)
                LevelDisplayName = $isBad ? 'Error' : 'Information'
                Message          = $isBad ? "Disk $i has a bad block.`nMore text" : "Service $i is running."
            }
        }
        $found = $rows | Test-Log | Select-Object -First 1
        "$($found.Event) $($found.Level) $($found.Count)" | Should -Be 'Disk <*> has a bad block. Error 20'
    }
}
