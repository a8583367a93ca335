# The faults that any family of symbol models can have, each tried on all of them.
BeforeDiscovery { $families = 'Vlmc', 'Covlmc', 'Bct', 'Hmm', 'Hsmm', 'Bpho' }

BeforeAll {
    function Get-Covariate($Family, $Data) {
        if ($Family -ne 'Covlmc') { return @{} }
        $lengths = (ConvertTo-Sequence -InputObject $Data).ForEach({ $_.Length })
        @{ Covariate = @{ z = [double[]]$lengths.ForEach({ 1..$_ }) } }
    }
    function New-Model($Family, $Data) {
        $WarningPreference = 'SilentlyContinue'
        $hmm = @{ Family = 'Categorical'; StateCount = 2; Restarts = 1; MaxIterations = 3; Smoothing = 0.1; Seed = 1 }
        switch ($Family) {
            Vlmc { New-Vlmc $Data -MaxDepth 10000 -Smoothing 0.1 }
            Covlmc { New-Covlmc $Data (Get-Covariate $Family $Data).Covariate -MaxDepth 10000 }
            Bct { New-Bct $Data -Depth 2 }
            Hmm { New-Hmm $Data @hmm }
            Hsmm { New-Hmm $Data @hmm -SojournFamily Poisson -MaxDuration 20 }
            Bpho {
                New-Bpho -Train (ConvertTo-LagData $Data -Length 1 -Raw) -Iterations 4 `
                    -BetaIterations 1 -SigmaIterations 1 -Seed 1
            }
        }
    }
    function Get-Next($Family, $Model, $Past) {
        $covariate = Get-Covariate $Family $Past
        Get-SequenceForecast $Model $Past @covariate
    }
    function Get-Probability($Row) { $Row.psobject.Properties.Where({ $_.Name -like 'P_*' }).Value }
}

Describe 'Pitfalls of <_>' -ForEach $families {
    BeforeAll { $family = $_ }

    It 'gives a proper distribution after <Name>' -ForEach @(
        @{ Name = '300 tokens'; Data = (1..300).ForEach({ "t$_" }) * 2; Past = 't1', 't2'; Size = 300 }
        @{ Name = 'whole labels'; Data = 'Paid', 'Post', 'Paid', 'Post'; Past = @('Paid'); Size = 2 }
        @{ Name = 'one repeated symbol'; Data = 'aaaa'; Past = 'a'; Size = 1 }
        @{ Name = 'a long run'; Data = 'bab' + 'a' * 5000 + 'b'; Past = 'a' * 5000; Size = 2 }
        @{ Name = 'short sequences'; Data = @('a'), ('a', 'b', 'a', 'b'); Past = 'a'; Size = 2 }
        @{ Name = 'a symbol seen only last'; Data = 'babac'; Past = 'abac'; Size = 3 }
        @{ Name = 'a gap'; Data = 'c', 'a', 'b', $null, 'c', 'c'; Past = 'b', $null; Size = 3 }
    ) {
        $probabilities = @(Get-Probability (Get-Next $family (New-Model $family $Data) $Past))
        $probabilities.Count | Should -Be $Size
        Assert-Near ($probabilities | Measure-Object -Sum).Sum 1
    }
    It 'keeps clashing names apart in a CSV file, in any culture' {
        $job = { Get-Next $family (New-Model $family (('Count', 'Position', 'n', 'N', 'I', 'i') * 2)) @('n') }
        $row = & $job
        ($row | ConvertTo-Csv)[0] | Should -BeLikeExactly '*"P_Count","P_I","P_N","P_Position","P_i_2","P_n_2"*'
        foreach ($culture in 'de-DE', 'tr-TR') {
            Use-Culture $culture $job | ConvertTo-Json | Should -BeExactly ($row | ConvertTo-Json)
        }
    }
    It 'names an unknown symbol and its position' {
        Assert-Fault { Get-Next $family (New-Model $family 'abab') 'abz' } UnknownSymbol "*'z' at position 3*"
    }
    It 'keeps no state between fits' {
        $first, $null, $again = (New-TestText 200), (New-TestText 300 -Seed 2), (New-TestText 200) |
            ForEach-Object { Get-Next $family (New-Model $family $_) 'ab' }
        Get-Probability $again | Should -Be (Get-Probability $first)
    }
    It 'takes memory by total length' {
        $data = @(, [int[]](1, 2)) * 30000 + , ([int[]](1, 1, 2) * 10000)
        $before = [GC]::GetTotalAllocatedBytes()
        (New-Model $family $data).Family | Should -Be ($family -replace 'Hsmm', 'Hmm')
        # A table of sequences by the longest length would take 1.8 GB even as 16-bit codes.
        [GC]::GetTotalAllocatedBytes() - $before | Should -BeLessThan 900MB
    }
}
