BeforeAll {
    $data = ConvertTo-LagData (New-TestText 203) 3
    $train, $test = $data[0..149], $data[150..199]
    $quick = @{ Iterations = 30; BetaIterations = 2; SigmaIterations = 2; Seed = 1 }
    $model = New-Bpho $train @quick
    $expected = (Get-BphoPrediction $model $test -BurnIn 10).P_a
}

Describe 'Training and predicting with BPHO' {
    It 'learns a hidden Markov chain with the default settings' {
        $rows = New-HmmData -Count 200 -Length 10 -HiddenStateCount 8 -OutputStateCount 2 -HiddenStay 0.95 `
            -OutputStay 0.95 -Seed 1
        $measure = Invoke-CompTrainPred -Train $rows[100..199] -Test $rows[0..99] -Order 4 -Seed 1 | Measure-Prediction
        $measure.Count | Should -Be 100
        $measure.LogLoss | Should -BeLessThan 0.5
    }
    It 'gives in one call what its halves give' {
        $raw = Invoke-CompTrainPred $train $test @quick -BurnIn 10 -Raw -ThrottleLimit 1
        $raw.P_a | Should -Be $expected
        $raw.Model.GroupCount | Should -Be $model.GroupCount
        $raw.Times.Compression, $raw.Times.Training, $raw.Times.Prediction | Should -BeGreaterThan 0
    }
    It 'takes the model or the cases from the pipeline, in any order' {
        ($model | Get-BphoPrediction -Test $test -BurnIn 10).P_a | Should -Be $expected
        ($test[49..0] | Get-BphoPrediction $model -BurnIn 10).P_a | Should -Be $expected[49..0]
        ($train | New-Bpho @quick | Get-BphoPrediction -Test $test[7] -BurnIn 10).P_a | Should -Be $expected[7]
    }
    It 'reads the same cases from <Kind>' -ForEach @(
        @{ Kind = 'CSV rows'; Convert = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Kind = 'hashtables'; Convert = { $args[0].ForEach({ @{ Y = $_.Y; X3 = $_.X3; X2 = $_.X2; X1 = $_.X1 } }) } }
        @{
            Kind = 'a dictionary of columns'
            Convert = { @{ X1 = $args[0].X1; X2 = $args[0].X2; X3 = $args[0].X3; Y = $args[0].Y } }
        }
    ) { (Invoke-CompTrainPred (& $Convert $train) (& $Convert $test) @quick -BurnIn 10).P_a | Should -Be $expected }
    It 'reads matrices' {
        $x = $data.ForEach({ , $_.GetFeatures() })
        $rows = Invoke-CompTrainPred -train_x $x[0..149] -train_y $train.Y -test_x $x[150..199] `
            -TestY $test.Y @quick -iter_b 10
        $rows.P_a | Should -Be $expected
        $rows.Actual | Should -Be $test.Y
        (Get-BphoPrediction $model -TestX $x[150] -BurnIn 10).P_a | Should -Be $expected[0]
        $matrix = [int[,]]::new(3, 2)
        $matrix[2, 1] = 5
        (New-Bpho -TrainX $matrix -TrainY 1, 2, 1 -Iterations 0 | Get-BphoPattern).Pattern |
            Should -Be '(intercept)', 'X1=0, X2=0', 'X1=0, X2=5'
    }
    It 'sees what Add-Member has added or replaced' {
        $rows = New-FeatureData 4 1 1
        $rows | Add-Member Y 'yes'
        $rows[3] | Add-Member X1 9 -Force
        (New-Bpho $rows -Iterations 0 | Get-BphoPattern).Pattern | Should -Be '(intercept)', 'X1=1', 'X1=9'
        $rows = ConvertTo-LagData 'aaaa' 1
        $rows[2] | Add-Member Y 'b' -Force
        (New-Bpho $rows -Iterations 0).Alphabet | Should -Be 'a', 'b'
    }
    It 'treats a new or missing value as an unseen pattern, and a missing response as unknown' {
        $rows = Get-BphoPrediction $model @{ X1 = 'a', 'a', 'a'; X2 = 'z', $null, ''; X3 = 'a', 'b', 'c' } -BurnIn 10
        @($rows.P_a | Select-Object -Unique).Count | Should -Be 1
        Assert-Near ($rows[0].GetProbabilities() | Measure-Object -Sum).Sum 1
        $rows[0].Actual | Should -BeNullOrEmpty
    }
    It 'declares classes that training lacks' {
        (New-Bpho -TrainX 1, 2 -TrainY '1', '3' -ClassCount 4 -Iterations 0).Alphabet | Should -Be 1, 2, 3, 4
        (New-Bpho $train -Alphabet 'cbaz' -Iterations 0).Alphabet | Should -Be 'c', 'b', 'a', 'z'
    }
    It 'keeps clashing names apart' {
        $rows = ConvertTo-LagData 'Count', 'Position', 'n', 'N', 'Count', 'Position' 1
        (Invoke-CompTrainPred $rows $rows @quick -BurnIn 0 | ConvertTo-Csv)[0] |
            Should -BeLike '*"P_Count","P_N","P_Position","P_n_2"'
        (New-Bpho $rows @quick | Get-BphoChain -Group 1 | ConvertTo-Csv)[0] |
            Should -BeLike '*"Beta_1_N","Beta_1_Position","Beta_1_n_2"'
    }
    It 'fits one class, one case and order 0' {
        $rows = ConvertTo-LagData 'aaaa' 2
        (Invoke-CompTrainPred $rows[0] $rows @quick -BurnIn 0).Probability | Should -Be 1, 1
        (Invoke-CompTrainPred $rows $rows @quick -BurnIn 0 -Classification).Probability | Should -Be 1, 1
        $flat = Invoke-CompTrainPred -TrainX (1..200) -TrainY ((1, 1, 1, 2) * 50) -TestX 1, 2 -Order 0 @quick -BurnIn 10
        Assert-Near $flat.P_1 0.75, 0.75 0.03
    }
    It 'warns of <Message>' -ForEach @(
        @{ Message = 'no value for'; Rows = @{ X1 = 1, 2, 1; Y = 'a', '', 'b' } }
        @{ Message = 'distinct values'; Rows = @{ Size = (1..30).ForEach({ "$($_ / 7)" }); Y = (1, 2) * 15 } }
        @{ Message = "without 'Id'"; Rows = @{ Id = 1, 2; X1 = 1, 2; Y = 1, 2 } }
    ) { Get-Warning { New-Bpho $Rows -Iterations 0 } | Should -BeLike "*$Message*" }
    It 'refuses <Id>: <Message>' -ForEach @(
        @{
            Id = 'NoSamples'
            Message = '*2000000000 leaves none*'
            Script = { Invoke-CompTrainPred $train $test -Iterations 2000000000 -BurnIn 2000000000 }
        }
        @{ Id = 'NoSamples'; Message = '*100 leaves none of the 30*'; Script = { Get-BphoPrediction $model $test } }
        @{ Id = 'NoSamples'; Message = '*no iterations*'; Script = { New-Bpho $train -Iterations 0 | Get-BphoChain } }
        @{
            Id = 'UnknownSymbol'
            Message = "*'z' at position 2*"
            Script = { Invoke-CompTrainPred $train (ConvertTo-LagData 'abcaz' 3) -Iterations 2000000000 }
        }
        @{
            Id = 'NotEnoughMemory'
            Message = '*-Iterations*'
            Script = { New-Bpho $train -Iterations 2000000000 -ChainCount 100 }
        }
        @{ Id = 'InvalidSetting'; Message = '*-LogSigmaMode has 2*'; Script = { New-Bpho $train -LogSigmaMode 1, 2 } }
        @{
            Id = 'InvalidSetting'
            Message = '*-LogSigmaWidth*'
            Script = { New-Bpho $train -LogSigmaWidth 0, 1, -1, 1 }
        }
        @{ Id = 'InvalidSetting'; Message = '*-BetaStep*'; Script = { New-Bpho $train -BetaStep ([double]::NaN) } }
        @{ Id = 'WrongClassCount'; Message = '*-Alphabet*'; Script = { New-Bpho $train -ClassCount 4 } }
        @{ Id = 'TooManyLevels'; Message = "*'X1' has 3*"; Script = { New-Bpho $train -LevelCount 2 } }
        @{ Id = 'ColumnNotFound'; Message = "*'Class'*"; Script = { New-Bpho $train -Response Class } }
        @{
            Id = 'ColumnNotFound'
            Message = "*'X3'*"
            Script = { Get-BphoPrediction $model (ConvertTo-LagData 'abc' 2) }
        }
        @{ Id = 'RepeatedColumn'; Message = "*'Y'*"; Script = { New-Bpho $train -Feature X1, Y } }
        @{ Id = 'NotRows'; Message = '*ConvertTo-LagData*'; Script = { New-Bpho 'abab' } }
        @{ Id = 'NoData'; Message = '*-Train*'; Script = { @() | New-Bpho } }
        @{ Id = 'NoData'; Message = '*-Test*'; Script = { Invoke-CompTrainPred $train } }
        @{ Id = 'RaggedMatrix'; Message = '*Row 2*'; Script = { New-Bpho -TrainX (1, 2), (1, 2, 3) -TrainY 1, 2 } }
        @{ Id = 'WrongLength'; Message = '*3 values*'; Script = { New-Bpho -TrainX (1, 2), (1, 2) -TrainY 1, 2, 1 } }
        @{ Id = 'TooManyFolds'; Message = '*50 cases*'; Script = { Invoke-CvCompTrainPred $test -FoldCount 51 } }
    ) { Assert-Fault $Script $Id $Message }
    It 'gives the same in other cultures and runspaces' {
        foreach ($culture in 'de-DE', 'tr-TR') {
            Use-Culture $culture { (Invoke-CompTrainPred $train $test @quick -BurnIn 10).P_a } | Should -Be $expected
        }
        $manifest = Get-ManifestPath
        1 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            $options = $using:quick
            (Invoke-CompTrainPred $using:train $using:test @options -BurnIn 10).P_a
        } | Should -Be $expected
    }
}

Describe 'Cross-validating BPHO' {
    It 'predicts each fold from the others, on any number of threads' {
        $rows = Invoke-CvCompTrainPred $test -FoldCount 3 @quick -BurnIn 10
        $rows[0..4].Fold | Should -Be 1, 2, 3, 1, 2
        $rows.Actual | Should -Be $test.Y
        $held, $others = (0..49).Where({ $_ % 3 -eq 1 }, 'Split')
        $rows[@($held)].P_a | Should -Be (Invoke-CompTrainPred $test[@($others)] $test[@($held)] @quick -BurnIn 10).P_a
        (Invoke-CvCompTrainPred $test -FoldCount 3 @quick -BurnIn 10 -ThrottleLimit 1 -Raw).P_a | Should -Be $rows.P_a
    }
    It 'gives a class that only one fold has a chance' {
        (Invoke-CvCompTrainPred (ConvertTo-LagData 'ababac' 1) -FoldCount 5 @quick -BurnIn 0)[-1].P_c |
            Should -BeGreaterThan 0
    }
}

Describe 'Inspecting a BPHO model' {
    BeforeAll {
        $shop = ('Colour,Size,Sold', 'red,big,yes', 'red,big,yes', 'blue,small,no', 'blue,big,no') | ConvertFrom-Csv
        $classifier = New-Bpho $shop -Response Sold -Classification @quick -ChainCount 2
    }
    It 'writes patterns in the names of the data' {
        $group = Get-BphoPattern $classifier | Where-Object Pattern -EQ 'Colour=red'
        $group.Patterns | Should -Be 'Colour=red; Colour=red, Size=big'
        $group.MinOrder, $group.MaxOrder, $group.PatternCount, $group.CaseCount | Should -Be 1, 2, 2, 2
        $group.GetCases() | Should -Be 1, 2
        (Get-BphoPattern $classifier -Expand).Count | Should -Be $classifier.PatternCount
        Assert-Fault { Get-BphoPattern $classifier -Group 99 } GroupNotFound
    }
    It 'selects iterations, with -SampleCount as an upper bound' {
        (Get-BphoChain $model -BurnIn 20 -Thin 4 -SampleCount 1000).Iteration | Should -Be 21, 25, 29
        (Get-BphoChain $classifier -SampleCount 2).Chain | Should -Be 1, 1, 2, 2
        Assert-Fault { Get-BphoChain $model -Class z } ClassNotFound
    }
    It 'summarises the draws that the chain shows' {
        $draws = (Get-BphoChain $model -Group 2 -Class b -BurnIn 9).Beta_2_b | Sort-Object
        $row = Get-BphoCoefficient $model -Group 2 -Class b -BurnIn 9
        Assert-Near $row.Median, $row.Lower, $row.Upper $draws[10], (($draws[0] + $draws[1]) / 2),
            (($draws[19] + $draws[20]) / 2)
        $row.Pattern | Should -Be 'X1=a'
        $all = Get-BphoCoefficient $classifier
        $all.Class | Select-Object -Unique | Should -Be 'yes'
        [math]::Abs((Get-BphoCoefficient $classifier -Top 1).Median) |
            Should -Be ($all.ForEach({ [math]::Abs($_.Median) }) | Measure-Object -Maximum).Maximum
    }
    It 'scores sequences and training cases' {
        $text = (New-TestText 203).Substring(0, 153)
        Assert-Near (Measure-SequenceModel $model $text).LogLikelihood (Measure-SequenceModel $model).LogLikelihood
        (Measure-SequenceModel $model $text -Initial Extended).Count | Should -Be 153
        (Get-SequenceForecast $model).P_a | Should -Be (Get-SequenceForecast $model $text).P_a
        (Measure-SequenceModel $classifier).Count | Should -Be 4
        Assert-Fault { Measure-SequenceModel $classifier 'yes', 'no' } NotASequenceModel
        Assert-Fault { Get-SequenceForecast $classifier } NotASequenceModel
    }
    It 'shows control characters inertly' {
        $odd = New-Bpho (ConvertTo-LagData "a`e[2Ja" 1) @quick
        $shown = ($odd | Out-String), (Get-BphoPattern $odd | Out-String),
            (Get-BphoCoefficient $odd | Out-String) -join ''
        $shown | Should -BeLike '*X1=\u001B*'
    }
}
