BeforeAll {
    $shop = & "$PSScriptRoot/New-ShopLog.ps1" | ConvertTo-Sequence -Property Action -GroupBy User -SortBy Time
    $random = [Random]::new(1)
    $sessions = (1..200).ForEach({ , (@('login') + @('view') * $random.Next(1, 5) + 'buy', 'quit') })
    $byFamily = @{}
    Compare-SequenceModel $sessions -Seed 1 | ForEach-Object { $byFamily[$_.Family] = $_ }
}

Describe 'Whole sequences' {
    It 'rank the planted users first under <_>, in any order of the users' -ForEach 'Vlmc', 'Bct', 'Hmm', 'Bpho' {
        foreach ($order in $shop, $shop[79..0]) {
            $best = Compare-SequenceModel $order -Family $_ -Seed 1
            $rows = Find-SequenceAnomaly $best $order -PerSequence -Top 3
            $rows[0, 1].SequenceId | Sort-Object | Should -Be 'user017', 'user058'
            $rows[1].Score | Should -BeGreaterThan (2 * $rows[2].Score)
        }
    }
    It 'are no odder for being unseen by a <_> model that learns its data by heart' -ForEach 'Vlmc', 'Bct' {
        $all = (1..400).ForEach({ , [char[]](New-TestText 25 -Seed $_ -Alphabet 'abcdef') })
        $model = $_ -eq 'Vlmc' ? (New-Vlmc $all[0..199] -Cutoff 2 -MaxDepth 3) : (New-Bct $all[0..199] 3 -Beta 0.01)
        $top = Find-SequenceAnomaly $model $all -PerSequence -Top 100
        $top.Where({ $_.SequenceId -gt 200 }).Count | Should -BeIn (30..70)
    }
    It 'are no odder for being short, and keep the mean as their Surprise' {
        $source = New-Vlmc ('a' * 30 + 'bbbbbbccd') -MaxDepth 0
        $all = (1..1000).ForEach({ Invoke-VlmcSimulation $source -Length ($_ % 2 ? 8 : 200) -Seed (7 * $_) -Raw })
        $top = Find-SequenceAnomaly $source $all -PerSequence -Top 100
        $top.Where({ $_.Length -eq 8 }).Count | Should -BeIn (30..70)
        Assert-Near $top[0].Surprise (Measure-SequenceModel $source $all[$top[0].SequenceId - 1]).LogLoss 1e-8
    }
    It 'show a missing end under <_>' -ForEach 'Vlmc', 'Bct', 'Hmm', 'Bpho' {
        $row = Find-SequenceAnomaly $byFamily[$_] ($sessions + , ('login', 'view', 'buy')) -PerSequence -Top 1
        $row.SequenceId, $row.Position, $row.Actual, $row.Expected | Should -Be 201, 4, '(end)', 'quit'
    }
}

Describe 'The start that all sessions share' {
    It 'is expected under <_>' -ForEach 'Frequency', 'Vlmc', 'Bct', 'Hmm', 'Bpho' {
        $first = Find-SequenceAnomaly $byFamily[$_] $sessions[0] | Where-Object Position -EQ 1
        $first.Expected | Should -Be 'login'
        $first.Surprise | Should -BeLessThan 0.1
    }
    It 'is learnt by BCT, saved or extended, and leaves the evidence alone' {
        $model = New-Bct $sessions -Depth 3
        Export-SequenceModel $model TestDrive:/starts.model
        $extended = New-Bct -Model (New-Bct $sessions[0] -Depth 3) -Sequence $sessions[1..199]
        $expected = (Get-SequenceForecast $model @('login')).P_view
        $expected | Should -BeGreaterThan 0.98
        foreach ($other in (Import-SequenceModel TestDrive:/starts.model), $extended) {
            Assert-Near (Get-SequenceForecast $other @('login')).P_view $expected
        }
        $withGaps = $sessions | ForEach-Object { $_; $null }
        Assert-Near $model.LogEvidence (New-Bct $withGaps -Depth 3).LogEvidence
    }
    It 'is predicted by a learning BCT as by one refitted before each sequence' {
        $model = New-Bct $sessions[0..9] -Depth 3
        $rows = Get-BctPrediction -Model $model -Sequence $sessions[10..11] | Where-Object SequenceId -EQ 2
        $refitted = Measure-SequenceModel (New-Bct $sessions[0..10] -Depth 3) @('login') -Initial Extended
        Assert-Near $rows[0].Probability ([math]::Exp($refitted.LogLikelihood))
    }
}

Describe 'New-Bct without -Depth' {
    It 'goes as deep as the data asks' {
        (New-Bct (New-TestText 3000)).Depth | Should -Be 2
        (New-Bct ('aaaab' * 200)).Depth | Should -Be 5
        (New-Bct 'a').Depth | Should -Be 0
    }
}
