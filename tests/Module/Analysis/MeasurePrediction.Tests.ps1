Describe 'Measure-Prediction' {
    BeforeAll {
        $table = "Actual,Predicted,P_n,P_y`nn,n,0.9,0.1`nn,n,0.6,0.4`ny,n,0.65,0.35`ny,y,0.2,0.8`ny,n,0.6,0.4" |
            ConvertFrom-Csv
        $model = New-Vlmc (New-TestText 600 -Alphabet 'aAb')
    }
    It 'gives the error rate, log-loss and area worked by hand' {
        $measure = $table | Measure-Prediction
        $measure.Count | Should -Be 5
        Assert-Near ($measure.ErrorRate, $measure.LogLoss, $measure.Auc) (
            0.4, (-[math]::Log(0.9 * 0.6 * 0.35 * 0.8 * 0.4) / 5), (4.5 / 6)
        )
    }
    It 'averages the area over pairs of symbols' {
        $rows = Get-VlmcPrediction $model | Select-Object -First 60
        $areas = foreach ($a in 0..2) {
            foreach ($b in (0..2) -ne $a) {
                $own, $other = $a, $b | ForEach-Object {
                    $label = $model.Alphabet[$_]
                    , $rows.Where({ $_.Actual -ceq $label }).ForEach({ $_.GetProbabilities()[$a] })
                }
                ($own.ForEach({ foreach ($p in $other) { ([math]::Sign($_ - $p) + 1) / 2 } }) |
                    Measure-Object -Average).Average
            }
        }
        Assert-Near ($rows | Measure-Prediction).Auc ($areas | Measure-Object -Average).Average
    }
    It 'reads rows, -Raw and CSV alike' {
        $rows = Get-VlmcPrediction $model -IncludeNext
        $expected = $rows | Measure-Prediction
        $expected.Count | Should -Be 600
        Assert-Near $expected.LogLoss (Measure-SequenceModel $model -Initial Extended).LogLoss
        Get-VlmcPrediction $model -Raw | Measure-Prediction | Should -Be $expected
        Use-Culture de-DE { $rows | ConvertTo-Csv | ConvertFrom-Csv | Measure-Prediction } | Should -Be $expected
    }
    It 'gives a row per case, or the confusion table' {
        ($table | Measure-Prediction -Detailed).IsError | Should -Be $false, $false, $true, $false, $true
        ($table | Measure-Prediction -Confusion).ForEach({ $_.Actual, $_.N_n, $_.N_y }) |
            Should -Be 'n', 2, 0, 'y', 2, 1
    }
    It 'takes the truth from -Actual' {
        ($table | Measure-Prediction -Actual 'nnnyn').ErrorRate | Should -Be 0
        Assert-Fault { $table | Measure-Prediction -Actual 'nn' } ActualLength '*2 values for 5*'
    }
    It 'refuses what is not a prediction' {
        Assert-Fault { $model | Measure-Prediction } NotAPrediction
        Assert-Fault { @() | Measure-Prediction } NoData
        Assert-Fault { Get-VlmcPrediction $model '' -IncludeNext | Measure-Prediction } NothingToScore
    }
}
