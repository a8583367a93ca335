BeforeAll {
    $names = foreach ($service in 'ShoppingCart.Item', 'AccountService.Profile', 'AccountService.Password',
        'PaymentGateway.Transaction', 'Company.Warehouse.Inventory') {
        'Added', 'Removed', 'Expired', 'ValidationFailed', 'UpdateRequested', 'UpdateCompleted' |
            ForEach-Object { "$service$_" }
    }
    $model = New-Vlmc ($names * 20) -Smoothing 0.5

    function Get-Label($Plotted, [hashtable] $Option = @{}) {
        $Plotted | Export-SequencePlot -Path "$TestDrive/plot.svg" @Option
        ([xml](Get-Content "$TestDrive/plot.svg" -Raw)).GetElementsByTagName('text').InnerText
    }

    # The cells of one column, as a table shows them.
    function Get-Cell($Row, [string] $Column) {
        $header, $rule, $lines = ($Row | Out-String -Width 100).Trim() -split '\r?\n'
        $start = $header.IndexOf($Column)
        $lines.ForEach({ $_.Substring($start).Split(' ')[0] })
    }
}

Describe 'Thirty long names' {
    It 'are told apart in the <Column> of <Table>' -ForEach @(
        @{ Table = 'VLMC predictions'; Column = 'Actual'; Rows = { Get-VlmcPrediction $model -Sequence $names } }
        @{ Table = 'any predictions'; Column = 'Actual'; Rows = { Get-SequencePrediction $model -Sequence $names } }
        @{ Table = 'anomalies'; Column = 'Actual'; Rows = { Find-SequenceAnomaly $model -Sequence $names -Top 30 } }
        @{ Table = 'contexts'; Column = 'Context'; Rows = { Get-CtxContext $model | Where-Object Depth -EQ 1 } }
    ) {
        $shown = @(& $Rows)
        $shown.Count | Should -BeGreaterThan 28
        $cells = Get-Cell $shown $Column
        @($cells | Select-Object -Unique).Count | Should -Be $shown.Count
        foreach ($i in 0..($shown.Count - 1)) {
            $names -clike $cells[$i].Replace('…', '*') | Should -Be $shown[$i].$Column
        }
    }
    It 'are whole above the panels of probabilities' {
        (Get-Label (Get-VlmcPrediction $model -Sequence $names)).Where({ $_ -in $names.ForEach({ "P($_)" }) }).Count |
            Should -Be 8
    }
    It 'are whole in a tree, whose bars are ranked' {
        $labels = Get-Label $model
        $names.Where({ $_ -notin $labels }) | Should -BeNullOrEmpty
        $labels | Should -Not -Contain '(others)'
    }
    It 'each label a row of a state plot' {
        $labels = Get-Label ($names | ForEach-Object { [pscustomobject]@{ Observation = $_; State = 1 } })
        $names.Where({ $_ -notin $labels }) | Should -BeNullOrEmpty
    }
    It 'each have a lane in a forecast that is spread over them' {
        $labels = Get-Label (Get-SequenceForecast $model -Steps 10)
        $names.Where({ $_ -notin $labels }) | Should -BeNullOrEmpty
    }
}
