BeforeAll {
    # Parts of unequal size and different alphabets, with a gap, and with a symbol that is spelled like a marker.
    $alphabets = 'abc', 'bcd', 'ae'
    $parts = foreach ($part in 0..2) {
        , @(foreach ($i in 1..(20 + 10 * $part)) {
            , @((New-TestText (2 + $i % 9) (100 * $part + $i) $alphabets[$part]).ToCharArray().ForEach({ "$_" }))
        })
    }
    $parts[1][7][4] = $null
    $parts[2][3][1] = '(end)'
    $all = $parts[0] + $parts[1] + $parts[2]
    $later = $parts[2][0..4] + $parts[0][0..4] + , ('a', 'd', 'e', 'b')

    function Get-Probability($Model) {
        (Get-SequencePrediction $Model $later).Probability
    }

    function Copy-WithoutData($Model) {
        Export-SequenceModel $Model -Path TestDrive:/part.model
        Import-SequenceModel TestDrive:/part.model
    }
}

Describe 'Merging BCT models' {
    It 'gives the model of all the data, with <Name>' -ForEach @(
        @{ Name = 'the default beta'; Settings = @{ Depth = 3 } }
        @{ Name = 'a given beta'; Settings = @{ Depth = 2; Beta = 0.4 } }
        @{ Name = 'depth 0'; Settings = @{ Depth = 0 } }
        @{ Name = 'sessions'; Settings = @{ Depth = 3; Session = $true } }
    ) {
        $whole = New-Bct $all @Settings
        $models = $parts.ForEach({ New-Bct $_ @Settings })
        $stored = $models.ForEach({ Copy-WithoutData $_ })
        $inSteps = Merge-SequenceModel $stored[1], (Merge-SequenceModel $models[2], $stored[0])
        foreach ($merged in ($models | Merge-SequenceModel), $inSteps, (Copy-WithoutData $inSteps)) {
            $merged.Alphabet | Should -Be $whole.Alphabet
            Assert-Near ($merged.Count, $merged.LogEvidence) ($whole.Count, $whole.LogEvidence)
            Assert-Near (Get-Probability $merged) (Get-Probability $whole)
        }
        Assert-Near ($models | Merge-SequenceModel | Measure-SequenceModel).LogLikelihood (
            Measure-SequenceModel $whole
        ).LogLikelihood
    }

    It 'keeps a declared order that all parts share' {
        ('abab', 'bcbc' | ForEach-Object { New-Bct $_ -Depth 1 -Alphabet 'cba' } | Merge-SequenceModel).Alphabet |
            Should -Be 'c', 'b', 'a'
    }
}

Describe 'Merging n-gram models' {
    It 'comes close to the model of all the data in any order (sessions: <Session>, stored: <IsStored>)' -ForEach @(
        @{ Session = $true; IsStored = $false }
        @{ Session = $true; IsStored = $true }
        @{ Session = $false; IsStored = $false }
        @{ Session = $false; IsStored = $true }
    ) {
        $whole = New-Ngram $all -Depth 4 -Session:$Session
        $models = $parts.ForEach({ New-Ngram $_ -Depth 4 -Session:$Session })
        if ($IsStored) { $models = $models.ForEach({ Copy-WithoutData $_ }) }
        $merged = Merge-SequenceModel $models
        $merged.Count | Should -Be $whole.Count
        $merged.Alphabet | Should -Be $whole.Alphabet
        $got, $want = $merged, $whole | ForEach-Object { Measure-SequenceModel $_ $later -Initial Extended }
        $got.ParameterCount | Should -Be $want.ParameterCount
        Assert-Near $got.LogLoss $want.LogLoss 0.1
        Assert-Near (Get-Probability (Merge-SequenceModel $models[2, 0, 1])) (Get-Probability $merged) 0
        Assert-Near (Get-Probability (Copy-WithoutData $merged)) (Get-Probability $merged) 0
    }
}

Describe 'Merging baselines' {
    It 'gives the verdicts of the baseline of all the data, in any order' {
        $expected = Test-Sequence $later -Baseline (New-SequenceBaseline $all -FalseAlarmRate 0.1) | ConvertTo-Csv
        $baselines = $parts.ForEach({ New-SequenceBaseline $_ -FalseAlarmRate 0.1 })
        foreach ($order in (0, 1, 2), (2, 1, 0)) {
            Test-Sequence $later -Baseline (Merge-SequenceModel $baselines[$order]) | ConvertTo-Csv |
                Should -Be $expected
        }
    }

    It 'ignores what any part ignores, and says so' {
        $baselines = (New-SequenceBaseline $parts[0] -Ignore b), (New-SequenceBaseline $parts[1])
        Get-Warning { Merge-SequenceModel $baselines } | Should -BeLike 'Only some of the parts ignore*b*'
        (Merge-SequenceModel $baselines 3>$null).Alphabet | Should -Be 'a', 'c', 'd'
    }

    It 'still accepts a session that one part has accepted' {
        $rare = , (@('a') * 40)
        $accepting = New-SequenceBaseline $rare -Baseline (New-SequenceBaseline $parts[0] -FalseAlarmRate 0.2)
        $merged = Merge-SequenceModel $accepting, (New-SequenceBaseline $parts[1] -FalseAlarmRate 0.2)
        (Test-Sequence $rare -Baseline $merged).IsAnomaly | Should -BeFalse
    }
}

Describe 'Merging models of logs' {
    It 'makes one event of the templates of one message' {
        $logs = foreach ($user in 'ann', 'bob') {
            $lines = 1..30 | ForEach-Object {
                "Jan  5 10:00:00 web app[$_]: session opened for user $user on port $_"
                "Jan  5 10:00:01 web app[$_]: session closed"
            }
            (New-Item "TestDrive:/$user.log" -Value ($lines -join "`n")).FullName
        }
        $whole = Import-Sequence $logs -GroupBy Path, Pid | New-Bct -Depth 2 -Session
        $models = $logs.ForEach({ Import-Sequence $_ -GroupBy Pid | New-Bct -Depth 2 -Session })
        $models[0].Alphabet | Should -Not -Be $models[1].Alphabet
        $merged = Merge-SequenceModel $models
        $merged.Alphabet | Should -Be $whole.Alphabet
        Assert-Near $merged.LogEvidence $whole.LogEvidence
    }
}

Describe 'Parts that cannot be merged' {
    It 'differ in <Message>' -ForEach @(
        @{ Message = 'kind*BCT*part 1*n-gram*part 2'; Make = { New-Bct 'abab' -Depth 1; New-Ngram 'abab' } }
        @{ Message = '-Depth*1*2'; Make = { 1, 2 | ForEach-Object { New-Bct 'abab' -Depth $_ } } }
        @{ Message = '-Depth*16*3'; Make = { New-Ngram 'abab'; New-Ngram 'abab' -Depth 3 } }
        @{ Message = '-Beta*default*0.3'; Make = { New-Bct 'abab' -Depth 1; New-Bct 'abab' -Depth 1 -Beta 0.3 } }
        @{ Message = '-Session*off*on'; Make = { New-Ngram 'abab'; New-Ngram 'abab' -Session } }
        @{ Message = '-Session*on*off'; Make = { New-Bct 'abab' -Depth 1 -Session; New-Bct 'abab' -Depth 1 } }
        @{
            Message = '-FalseAlarmRate*0.1*0.2'
            Make    = { 0.1, 0.2 | ForEach-Object { New-SequenceBaseline $all -FalseAlarmRate $_ } }
        }
    ) {
        Assert-Fault { & $Make | Merge-SequenceModel } PartsDiffer "The parts differ in $Message*"
    }

    It 'are of another family, or no models' {
        Assert-Fault { Merge-SequenceModel (New-Ngram 'ab'), (New-Vlmc 'abab') } NotMergeable '*part 2 is a VlmcModel*'
        Assert-Fault { Merge-SequenceModel 'a.model', 'b.model' } NotMergeable '*Import-SequenceModel*'
        Assert-Fault { @() | Merge-SequenceModel } NoData
    }
}

Describe 'A serialized verdict' {
    It 'holds its session and the nearest, whatever the size of the baseline' {
        $sizes = foreach ($count in 30, 2000) {
            $normal = 1..$count | ForEach-Object { , ('open', "event$_", 'close') }
            $verdict = Test-Sequence (, ('open', 'new', 'open')) -Baseline (New-SequenceBaseline $normal)
            $xml = [Management.Automation.PSSerializer]::Serialize($verdict)
            $copy = [Management.Automation.PSSerializer]::Deserialize($xml)
            $copy.GetSequence().Symbols | Should -Be 'open', 'new', 'open'
            $copy.GetNearest().Symbols | Should -Be $verdict.GetNearest().Symbols
            $copy | ConvertTo-Csv | Should -Be ($verdict | ConvertTo-Csv)
            $xml.Length
        }
        $sizes[1] | Should -BeLessThan (1.2 * $sizes[0])
    }
}
