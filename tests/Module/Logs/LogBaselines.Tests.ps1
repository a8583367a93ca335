BeforeAll {
    Import-Module "$PSScriptRoot/LogSamples.psm1"
    Push-Location $TestDrive
    $PSDefaultParameterValues = @{ '*:InformationAction' = 'Ignore' }
    Write-Order usual.csv 1200
    Write-Order today.csv 100 -Unshipped 50
    Write-Day usual.log -Seed 9
    Write-Day other.log -Seed 10 -Extra (Get-Entry 100 2 0 'ERROR fan {0} is slow')
    $errors = (Get-Entry 9000 2 0 'ERROR fan {0} is slow') + (Get-Entry 50000 12 40 'ERROR volume {0} is gone')
    Write-Day day.log -Extra $errors
}
AfterAll { Pop-Location }

Describe 'Test-Sequence -Path' {
    It 'shows a command that reads the same sessions' {
        $shown, $verdicts = Test-Sequence -Path today.csv -InformationAction Continue 6>&1
        "$shown" | Should -Be 'Sessions: Import-Sequence today.csv -Column Phase -GroupBy Order -SortBy When'
        $same = & ([scriptblock]::Create("$shown" -replace '^Sessions: ')) | Test-Sequence
        $verdicts.Reason | Should -Be $same.Reason
        $verdicts[0].SequenceId | Should -Be 'K50'
    }

    It 'points to Test-Log where there is no key' {
        Assert-Fault { Test-Sequence -Path day.log } NoSessionKey '*Test-Log*'
        $counts = New-SequenceBaseline -Path usual.log
        Assert-Fault { Test-Sequence -Path day.log -Baseline $counts } NoSessions '*Test-Log*'
    }

    It 'refuses a way of reading without files' {
        Assert-Fault { Test-Sequence 'ab', 'ba' -GroupBy Order } ConflictingParameters '-GroupBy*'
    }
}

Describe 'A baseline from files' {
    It 'remembers how to read them after it is <Way>' -ForEach @(
        @{ Way = 'stored'; Pass = { $args[0] | Export-SequenceModel -Path a.model; Import-SequenceModel a.model } }
        @{ Way = 'merged'; Pass = { $args[0], (New-SequenceBaseline -Path usual.csv) | Merge-SequenceModel } }
        @{ Way = 'extended'; Pass = { New-SequenceBaseline -Baseline $args[0] -Ignore 'noise' } }
        @{ Way = 'sent'; Pass = { $args[0] | Export-Clixml kept.xml; Import-Clixml kept.xml } }
    ) {
        $baseline = & $Pass (New-SequenceBaseline -Path usual.csv)
        $baseline.ReadWith | Should -Be '-Column Phase -GroupBy Order -SortBy When'
        (Test-Sequence -Path today.csv -Baseline $baseline | Where-Object IsAnomaly).SequenceId | Should -Be 'K50'
        (Watch-Sequence $baseline -Path today.csv).SequenceId | Should -Be 'K50'
        (Test-Log today.csv -Baseline $baseline).GetVerdicts().SequenceId | Should -Be 'K50'
    }

    It 'gives the findings of its files as a reference, whether merged, extended or learned at once' {
        $expected = @((Test-Log day.log -ReferencePath usual.log, other.log).Reason)
        $expected[0] | Should -BeLike "'volume*"
        $first = New-SequenceBaseline -Path usual.log
        $ways = @(
            New-SequenceBaseline -Path usual.log, other.log
            New-SequenceBaseline -Baseline $first -Path other.log
            (New-SequenceBaseline -Path other.log), $first | Merge-SequenceModel
        )
        foreach ($baseline in $ways) {
            $baseline | Export-SequenceModel -Path counts.model
            (Test-Log day.log -Baseline (Import-SequenceModel counts.model)).Reason | Should -Be $expected
        }
    }

    It 'holds no line and no file name' {
        New-SequenceBaseline -Path usual.log | Export-SequenceModel -Path counts.model
        $text = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$TestDrive/counts.model")) -replace "`0"
        $text | Should -Match 'refused login from'
        $text | Should -Not -Match '192\.0\.2|usual\.log'
    }

    It 'makes no finding of an event that it ignores' {
        $baseline = New-SequenceBaseline -Path usual.log -Ignore 'volume <*> is gone'
        (Test-Log day.log -Baseline $baseline).Event | Should -Be 'fan <*> is slow'
    }

    It 'is not merged with one that was read differently' {
        $parts = (New-SequenceBaseline -Path usual.csv), (New-SequenceBaseline -Path usual.log)
        Assert-Fault { $parts | Merge-SequenceModel } PartsDiffer '*how their files were read*'
    }

    It 'says when a file is of another kind' {
        $baseline = New-SequenceBaseline -Path usual.csv
        Assert-Fault { Test-Sequence -Path day.log -Baseline $baseline } OtherKindOfFile
        Get-Warning { Test-Log day.log -Baseline $baseline } | Should -BeLike '*another kind of file*'
    }
}
