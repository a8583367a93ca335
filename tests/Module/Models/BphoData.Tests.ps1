BeforeAll {
    function Join-Row($Rows) { @($Rows).ForEach({ -join $_.PSObject.Properties.Value }) -join ' ' }
}

Describe 'Simulated cases' {
    It 'are the same for a seed in every release' {
        Join-Row (New-HmmData 4 5 3 3 0.7 0.8 -Seed 1) | Should -Be '333112 331113 331123 222223'
        Join-Row (New-FeatureData 4 3 5 -Seed 1) | Should -Be '541 413 531 152'
        Join-Row (New-InteractionData 8 2, 3 2 1, 1 -Seed 1) | Should -Be '232 132 121 221 111 221 122 111'
        Assert-Near (Get-CauchySplit 2 10 1 5 -Seed 1) 6.07211248736022, 9.7052030034179
    }
    It 'take the names that R uses' {
        (New-HmmData -n 1 -p 2 -no_h 2 -no_o 2 -prob_h_stay 1 -prob_o_stay 1 | ConvertTo-Csv)[0] |
            Should -Be '"X1","X2","Y"'
        (New-FeatureData -n 1 -p 2 -K 2 | ConvertTo-Csv)[0] | Should -Be '"X1","X2"'
        (New-InteractionData -n 5 -p 3 -order 1 -alpha 2 -sigmas 0 -nos_features 2 -beta0 50).Y |
            Should -Be 2, 2, 2, 2, 2
        Get-CauchySplit -n 1 -s 3 -sigma1 2 -sigmasum 2 | Should -Be 3
    }
    It 'come as one table under -Raw, with the seed that gives them again' {
        $table = New-InteractionData 50 2, 2 2 1, 1 -Raw
        $table.Y | Should -Be (New-InteractionData 50 2, 2 2 1, 1 -Seed $table.Seed).Y
        $table.X2 | Should -Be $table.GetRows().X2
        ($table.Coefficients | Where-Object Order -EQ 1 | Measure-Object CaseCount -Sum).Sum | Should -Be 100
    }
    It 'refuse <Id>' -ForEach @(
        @{ Id = 'InvalidProbability'; Script = { New-HmmData 5 2 2 2 ([double]::NaN) 0.5 } }
        @{ Id = 'WrongLength'; Script = { New-InteractionData 5 2, 2 2 1 } }
        @{ Id = 'OrderTooHigh'; Script = { New-InteractionData 5 2, 2 3 1, 1, 1 } }
        @{ Id = 'TooManyPatterns'; Script = { New-InteractionData 5 2 -Length 200 -Order 30 -Sigma (, 1 * 30) } }
        @{ Id = 'NotEnoughMemory'; Script = { New-FeatureData 2000000000 10000 2 } }
        @{ Id = 'InvalidScale'; Script = { Get-CauchySplit 1 0 2 1 } }
        @{ Id = 'InvalidSum'; Script = { Get-CauchySplit 1 ([double]::PositiveInfinity) 1 2 } }
    ) { Assert-Fault $Script $Id }
}

Describe 'ConvertTo-LagData' {
    It 'puts the most recent symbol first' { Join-Row (ConvertTo-LagData 'abcde' 3) | Should -Be 'cbad dcbe' }
    It 'crosses neither a gap nor the end of a sequence' {
        Join-Row ('a', 'b', $null, 'c', 'd' | ConvertTo-LagData -Length 1) | Should -Be 'ab cd'
        Join-Row (ConvertTo-LagData @(@('a'), @('a', 'b', 'a', 'b')) 2) | Should -Be 'baa abb'
    }
    It 'keeps labels whole, with their types' {
        (ConvertTo-LagData 'Paid', 'Post', 'Paid' 1).X1 | Should -Be 'Paid', 'Post'
        (ConvertTo-LagData $true, $false 1).Y | Should -BeOfType bool
    }
    It 'says when the data is too short' { Assert-Fault { ConvertTo-LagData 'abc' 3 } TooShort '*4 symbols*has 3*' }
}

Describe 'Import-TextData' {
    It 'codes letters, and vowels and consonants' {
        [IO.File]::WriteAllText("$TestDrive/a.txt", "aZ, `u{1F600}e`r`nb")
        (Import-TextData "$TestDrive/a.txt" 1).Y | Should -Be 26, 27, 27, 27, 5, 27, 2
        Join-Row (Import-TextData "$TestDrive/a.txt" 4 -Coding VowelConsonant) | Should -Be '21321 12133'
    }
    It 'reads other encodings, and keeps files apart' {
        Set-Content "$TestDrive/b1.text" 'abc' -Encoding unicode -NoNewline
        Set-Content "$TestDrive/b2.text" 'def' -Encoding utf8BOM -NoNewline
        Join-Row (Get-ChildItem "$TestDrive/*.text" | Import-TextData -Length 2) | Should -Be '213 546'
    }
    It 'says when a file is empty' { Assert-Fault { Import-TextData (New-Item "$TestDrive/empty.txt") 2 } TooShort }
}
