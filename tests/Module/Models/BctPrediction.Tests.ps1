BeforeAll {
    $script:text = New-TestText 120
    $script:model = New-Bct $text.Substring(0, 100) -Depth 3
    $script:expected = Get-BctPrediction $text -Depth 3 -TrainSize 100
}

Describe 'Get-BctPrediction' {
    It 'emits the common prediction row' {
        ($expected | ConvertTo-Csv -UseQuotes Never)[0] |
            Should -Be 'SequenceId,Position,Actual,Predicted,Probability,P_a,P_b,P_c'
        $expected.Position | Should -Be (101..120)
        Assert-Near (
            Get-BctPrediction -input_data $text -Depth 3 -train_size 100 -Raw
        ).Probabilities $expected.ForEach({ $_.GetProbabilities() })
    }

    It 'continues a model, whether the model or the data is piped' {
        $rest = $text.Substring(100)
        Assert-Near ($model | Get-BctPrediction -Sequence $rest).Probability $expected.Probability
        Assert-Near ($rest | Get-BctPrediction -Model $model).Probability $expected.Probability
        Assert-Near ($rest.ToCharArray() | Get-BctPrediction -Model $model).Probability $expected.Probability
        Assert-Near ($rest.ToCharArray() | Get-BctPrediction -Model $model -Raw).Probability $expected.Probability
        Assert-Near (
            $text.ToCharArray() | Get-BctPrediction -Depth 3 -TrainSize 100 -Alphabet 'abc'
        ).Probability $expected.Probability
    }

    It '<_> answers each piped symbol before the next arrives' -ForEach 'Get-BctPrediction', 'Get-BctLogLoss',
        'Get-BctZeroOneLoss' {
        $command, $order = $_, [Collections.Generic.List[string]]::new()
        'a', 'b' | ForEach-Object { $order.Add($_); $_ } | & $command -Model $model |
            ForEach-Object { $order.Add($_.Position) }
        'a', 'b', 'a' | ForEach-Object { $order.Add($_); $_ } | & $command -Depth 1 -TrainSize 1 -Alphabet a, b |
            ForEach-Object { $order.Add($_.Position) }
        -join $order | Should -Be 'a1b2ab2a3'
    }

    It 'follows the lines of a log' {
        $log = Join-Path $TestDrive 'events.log'
        Set-Content $log 'Paid', 'Post', 'Paid'
        $rows = Get-Content $log -Wait | Get-BctPrediction -Model (New-Bct (('Paid', 'Post') * 20) -Depth 2) |
            Select-Object -First 3
        $rows.Predicted | Should -Be 'Paid', 'Post', 'Paid'
    }

    It 'names an unknown symbol, after the rows before it' {
        $rows = [Collections.Generic.List[object]]::new()
        Assert-Fault {
            'a', 'b', 'z' | Get-BctPrediction -Model $model | ForEach-Object { $rows.Add($_) }
        } UnknownSymbol "*'z' at position 3*"
        $rows.Count | Should -Be 2
        Assert-Fault {
            & { 'z'; 'a'; throw 'read too far' } | Get-BctPrediction -Model $model
        } UnknownSymbol "*'z' at position 1*"
        Assert-Fault { Get-BctPrediction -Model $model -Sequence 'abz' } UnknownSymbol "*'z' at position 3*"
        Assert-Fault { 'a', (1, 2) | Get-BctPrediction -Model $model } NotASymbol '*Element 2*'
    }

    It 'treats gaps alike when streamed and collected' {
        $data = $null, 'a', $null, 'c', 'a', 'b', 'a', 'c'
        $rows = $data | Get-BctPrediction -Model $model
        $rows[2].Actual | Should -BeNullOrEmpty
        $rows.P_a | Should -Be (Get-BctPrediction -Model $model -Sequence $data).P_a
        $rows[3].P_a | Should -Be (Get-BctPrediction -Model $model -Sequence 'a' -Independent).P_a
        ($data | Get-BctLogLoss -Model $model).Position | Should -Be 2, 4, 5, 6, 7, 8
        (Get-BctLogLoss -Model $model -Sequence $data -Raw).Position | Should -Be 2, 4, 5, 6, 7, 8
    }

    It 'trains on the start of every sequence' {
        $sequences = 'abab'.ToCharArray(), 'b'.ToCharArray(), 'babba'.ToCharArray()
        $rows = Get-BctLogLoss $sequences -Depth 1 -TrainSize 3
        $rows.ForEach({ "$($_.SequenceId):$($_.Position)" }) | Should -Be '1:4', '3:4', '3:5'
        $heads = New-Bct 'aba'.ToCharArray(), 'bab'.ToCharArray() -Depth 1
        Assert-Near (3 * $rows[-1].Loss) ($heads.LogEvidence - (New-Bct $sequences -Depth 1).LogEvidence)
    }

    It 'gives the same rows in batches as in one table' {
        $data = [int[]](1..2000) + [int[]](1..1200)
        $rows = Get-BctPrediction $data -Depth 2 -TrainSize 2000 -Beta 0.5 3>$null
        $rows.Probability | Should -Be (Get-BctPrediction $data -Depth 2 -TrainSize 2000 -Beta 0.5 -Raw).Probability
    }

    It 'gives the valid range of -TrainSize' {
        Assert-Fault { Get-BctPrediction 'ababab' -Depth 2 -TrainSize 1 } TrainSizeOutOfRange '*from 2 *to 5*'
        Assert-Fault { Get-BctLogLoss 'ababab' -Depth 2 -TrainSize 6 } TrainSizeOutOfRange '*from 2 *to 5*'
        Assert-Fault {
            'a', 'b', 'a' | Get-BctPrediction -Depth 1 -TrainSize 3 -Alphabet a, b
        } TrainSizeOutOfRange '*from 1 *to 2*'
        Assert-Fault { Get-BctZeroOneLoss 'ab' -Depth 2 -TrainSize 2 } DataTooShort '*from 0 to 1*'
        Assert-Fault { Get-BctLogLoss 'a', $null, 'b', $null, 'a' -Depth 2 -TrainSize 2 } DataTooShort '*from 0 to 0*'
    }

    It 'gives a proper distribution after a symbol seen only last' {
        Assert-Near (
            (Get-BctPrediction -Model (New-Bct 'abac' -Depth 2) -Sequence 'a').GetProbabilities() | Measure-Object -Sum
        ).Sum 1
    }

    It 'keeps clashing names apart under <_>' -ForEach 'de-DE', 'tr-TR' {
        $symbols = 'Count', 'Position', 'I', 'i', '1.5'
        $row = Use-Culture $_ { 1.5 | Get-BctPrediction -Model (New-Bct ($symbols * 5) -Depth 1 -Beta 0.5) }
        $row.PSObject.Properties.Name -like 'P_*' | Should -BeExactly 'P_1.5', 'P_Count', 'P_I', 'P_Position', 'P_i_2'
        $row.Predicted | Should -Be 'Count'
    }
}

Describe 'The losses' {
    It 'are running means over the predictions' {
        $log = $wrong = $n = 0
        $means = foreach ($row in $expected) {
            $n++
            $log -= [math]::Log($row.Probability)
            $wrong += $row.Actual -ne $row.Predicted
            , (($log / $n), ($wrong / $n))
        }
        Assert-Near (Get-BctLogLoss $text -Depth 3 -TrainSize 100).Loss $means.ForEach({ $_[0] })
        Assert-Near (
            $text.Substring(100).ToCharArray() | Get-BctZeroOneLoss -Model $model
        ).Loss $means.ForEach({ $_[1] })
    }
}
