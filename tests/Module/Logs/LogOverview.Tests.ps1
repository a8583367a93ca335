BeforeAll {
    Import-Module "$PSScriptRoot/LogSamples.psm1"
    Push-Location $TestDrive
    $PSDefaultParameterValues = @{ '*:InformationAction' = 'Ignore' }
    Write-Day day.log
    Write-Order orders.csv 100
}
AfterAll { Pop-Location }

Describe 'Measure-Log' {
    It 'agrees with the entries of ConvertFrom-Log, from a file and from piped lines' {
        $expected = ConvertFrom-Log day.log | Group-Object Event | Sort-Object { $_.Group[0].Line } |
            ForEach-Object { "$($_.Name) $($_.Count) $($_.Group[0].Line) $($_.Group[-1].Time) $($_.Group[0].Message)" }
        foreach ($rows in (Measure-Log day.log), (Get-Content day.log | Measure-Log)) {
            $rows.ForEach({ "$($_.Event) $($_.Count) $($_.Line) $($_.Last) $($_.Example)" }) | Should -Be $expected
        }
    }

    It 'gives the worst level, and a trend that shows where an event is' {
        $lines = (1..22).ForEach({ "INFO step $_ done" }) + 'ERROR step 23 done', 'INFO all work finished'
        $rows = $lines | Measure-Log
        $rows.Level | Should -Be 'ERROR', 'INFO'
        $rows[1].Trend | Should -Be ("$([char]0xB7)" * 11 + [char]0x2588)
    }

    It 'gives the commonest values, words and numbers alike' {
        $lines = 'ann', 'bob', 'ann', 'cyd' | ForEach-Object { "login of user $_ from 192.0.2.7" }
        ($lines | Measure-Log).GetValues(2).ForEach({ "$($_.Wildcard) $($_.Value) $($_.Count)" }) |
            Should -Be '1 ann 2', '1 bob 1', '2 192.0.2.7 4'
    }

    It 'keeps no password' {
        $row = 'connect with password=hunter22 to db' | Measure-Log
        "$($row.Event) $($row.Example) $($row.GetValues().Value)" | Should -Not -Match 'hunter'
    }

    It 'chooses the event and the time of a table by their content' {
        $rows = Measure-Log orders.csv
        $rows.Event | Should -Be 'open', 'check', 'approve', 'ship'
        $rows[0].First | Should -Be ([datetime]'2026-03-02 00:01:10')
    }

    It 'joins a column of dates with one of clock times' {
        Set-Content parts.csv 'Day,Clock,Step', '2026-03-02,10:15:00,open', '2026-03-03,11:00:30,open'
        (Measure-Log parts.csv).Last | Should -Be ([datetime]'2026-03-03 11:00:30')
    }
}

Describe 'Find-SessionKey' {
    It 'finds a column' {
        $key = (Find-SessionKey orders.csv)[0]
        "$($key.GroupBy) [$($key.Pattern)] $($key.SessionCount) $($key.Coverage) $($key.Example)" |
            Should -Be 'Order [] 100 1 K1'
    }

    It 'finds a pattern that Import-Sequence takes as it is, and counts beyond its sample' {
        $lines = foreach ($job in 1..2000) {
            foreach ($text in 'queued blk_{0} for copy', 'worker took blk_{0}', 'blk_{0} is stored') {
                "2026-03-02 10:00:00 INFO $($text -f ($job % 2 ? $job : - $job))"
            }
        }
        Set-Content jobs.log $lines
        $key = (Find-SessionKey jobs.log)[0]
        $key.SessionCount | Should -Be 2000
        (Import-Sequence jobs.log -GroupBy $key.GroupBy -Pattern $key.Pattern).ForEach('Length') |
            Select-Object -Unique | Should -Be 3
    }

    It 'finds nothing where values are mere parameters' {
        Find-SessionKey day.log | Should -BeNullOrEmpty
    }
}

Describe 'Compare-Log' {
    BeforeAll {
        $steps = 'Fetching sources', 'Compiled parser in 12 ms', 'warning: old option', 'Compiled lexer in 7 ms'
        Set-Content good1.log ($steps + 'Cache was cold', 'Build succeeded')
        Set-Content good2.log ($steps + 'Build succeeded')
        $failure = '', "`e[31merror: no symbol Ledger`e[0m", '  needed by index'
        Set-Content bad.log (@('Using mirror alpha') + ($steps -replace '\d+', 99) + $failure)
    }

    It 'ranks the error and its detail first, counts blank lines, and ends with the steps that all good runs have' {
        $rows = Compare-Log bad.log good*.log
        $rows[0..1].Line | Sort-Object | Should -Be 7, 8
        $rows.Where({ $_.Kind -eq 'Error' }).Text | Should -Be 'error: no symbol Ledger'
        $rows.Where({ $_.Kind -eq 'New' }).Line | Should -Be 8, 1
        $rows.Where({ $_.Kind -eq 'Missing' }).Text | Should -Be 'Build succeeded'
        $rows[-1].Line | Should -BeNullOrEmpty
    }

    It 'leaves the run out of a wildcard that takes it in' {
        Copy-Item bad.log good3.log
        (Compare-Log good3.log good*.log -Top 2).Line | Sort-Object | Should -Be 7, 8
        Remove-Item good3.log
    }

    It 'gives nothing for a run like the good ones' {
        Compare-Log good2.log good1.log, good2.log | Where-Object Line | Should -BeNullOrEmpty
    }

    It 'says when the reference is of another job' {
        Get-Warning { Compare-Log bad.log day.log } | Should -BeLike '*another job*'
    }
}
