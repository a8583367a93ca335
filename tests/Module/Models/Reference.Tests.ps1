# Each case in tests/Reference holds an input, a script over the cmdlets, and the values that a peer gave.
BeforeDiscovery {
    $cases = foreach ($file in Get-ChildItem -LiteralPath "$PSScriptRoot/../../Reference" -Filter *.json) {
        foreach ($case in Get-Content -LiteralPath $file.FullName -Raw | ConvertFrom-Json) { @{ Case = $case } }
    }
}

Describe 'Recorded answers' {
    It '<Case.name> agrees with <Case.source>' -ForEach $cases {
        $actual = @(
            Expand-Value @(& ([scriptblock]::Create("param(`$in)`n" + ($Case.script -join "`n"))) $Case.input 3>$null)
        )
        $actual.Count | Should -Be $Case.expected.Count
        $wrong = for ($i = 0; $i -lt $actual.Count; $i++) {
            $got, $want = $actual[$i], $Case.expected[$i]
            $same = $null -eq $want -or $null -eq $got ? $null -eq $want -and $null -eq $got :
            $want -is [string] ? [string]$got -ceq $want :
            [math]::Abs([double]$got - $want) -le $Case.tolerance * [math]::Max(1.0, [math]::Abs([double]$want))
            if (-not $same) { "value $($i + 1) is '$got', expected '$want'" }
        }
        $wrong | Select-Object -First 3 | Should -BeNullOrEmpty
    }
}
