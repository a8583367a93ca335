Describe 'Under a memory cap of 400 MB' {
    BeforeAll {
        # A job is a new process, which reads the cap as it starts.
        $env:DOTNET_GCHeapHardLimit = '0x19000000'
        try {
            $outcomes = Start-Job -ArgumentList (Get-ManifestPath) {
                Import-Module $args[0]
                $model = New-Vlmc 'abcabbacca' -MaxDepth 0
                $long = Invoke-VlmcSimulation $model -Length 30000000 -Seed 1 -Raw
                $calls = @{
                    Vlmc     = { New-Vlmc $long }
                    Tree     = { New-CtxTree $long.Slice(1, 2000000) -MinSize 1 -MaxDepth 10000 }
                    Raw      = { Get-VlmcPrediction $model $long -Raw }
                    Simulate = { Invoke-VlmcSimulation $model -Length 2000000000 }
                    TooLong  = { Invoke-VlmcSimulation $model -Length 2000000000 -BurnIn 1 }
                    Bct      = { New-Bct $long -Depth 100 }
                    Hmm      = { New-Hmm $long.Slice(1, 5000) -StateCount 2000 }
                    Hsmm     = { New-Hmm $long.Slice(1, 2000000) -StateCount 30 -SojournFamily Gamma }
                    Bpho     = {
                        New-Bpho -Train (ConvertTo-LagData $long.Slice(1, 2000) -Length 8 -Raw) -Iterations 1000000
                    }
                    Forecast = { Get-SequenceForecast $model -Steps 2000000000 }
                }
                $seen = @{}
                foreach ($name in $calls.Keys) {
                    $seen[$name] = try { $null = & $calls[$name] } catch {
                        "$($_.CategoryInfo.Category) $($_.Exception.Id) $_"
                    }
                }
                $seen
            } | Receive-Job -Wait -AutoRemoveJob
        }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
    }
    It 'refuses <Name> and names <Remedy>' -ForEach @(
        @{ Name = 'Vlmc'; Remedy = 'Slice()' }
        @{ Name = 'Tree'; Remedy = '-MaxDepth' }
        @{ Name = 'Raw'; Remedy = '-Raw' }
        @{ Name = 'Simulate'; Remedy = '-Length' }
        @{ Name = 'Bct'; Remedy = 'Slice()' }
        @{ Name = 'Hmm'; Remedy = '-StateCount' }
        @{ Name = 'Hsmm'; Remedy = '-StateCount' }
        @{ Name = 'Bpho'; Remedy = '-Iterations' }
        @{ Name = 'Forecast'; Remedy = '-Steps' }
    ) { $outcomes[$Name] | Should -BeLike "LimitsExceeded NotEnoughMemory *$Remedy*" }
    It 'refuses more than 2 billion values' { $outcomes.TooLong | Should -BeLike 'LimitsExceeded TooLong *' }
}

Describe 'Long work' {
    It 'shows progress and stops: <_>' -ForEach @(
        'New-CtxTree ("a" * 5000000) -MaxDepth 10000'
        'Optimize-Covlmc $data @{ z = [int[]](1..997) * 1004 } -MinSize 1'
        'Find-BctChangePoint $data -Depth 8'
        'New-Hmm $data -StateCount 16 -Tolerance 0'
        'New-Bpho -Train (ConvertTo-LagData $data.Slice(1, 5000) -Length 8 -Raw) -BetaIterations 100000'
        'Get-SequenceForecast (New-Bct $data -Depth 20) -Steps 1000000'
        'Compare-SequenceModel (@($data) * 10) -Family Hmm'
    ) {
        $data = Invoke-VlmcSimulation (New-Vlmc (New-TestText 500)) -Length 1000000 -Seed 1 -Raw
        $shell = [powershell]::Create()
        try {
            $running = $shell.AddScript(
                "param(`$manifest, `$data) Import-Module `$manifest; $_"
            ).AddArgument((Get-ManifestPath)).AddArgument($data).BeginInvoke()
            while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 20 }
            $runs = [SequenceModels.Rows.ColumnRow].Assembly.GetType('SequenceModels.Binding.BackgroundRun')
            $stopped = $runs.GetProperty('StoppedCount', [Reflection.BindingFlags]'NonPublic, Static')
            $before = $stopped.GetValue($null)
            $shell.Stop()
            # The wait only keeps a failure from hanging: work that never got the token is never counted.
            for ($wait = 0; $wait -lt 3000 -and $stopped.GetValue($null) -eq $before; $wait++) {
                Start-Sleep -Milliseconds 20
            }
            $stopped.GetValue($null) | Should -BeGreaterThan $before -Because 'the work itself must end'
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        }
        finally { $shell.Dispose() }
    }
    It 'does not hold up a call in another runspace' {
        $data = Invoke-VlmcSimulation (New-Vlmc (New-TestText 500)) -Length 5000 -Seed 1 -Raw
        $shell = [powershell]::Create()
        try {
            $running = $shell.AddScript({
                    param($Manifest, $Data)
                    Import-Module $Manifest
                    New-Bpho -Train (ConvertTo-LagData $Data -Length 8 -Raw) -BetaIterations 100000
                }).AddArgument((Get-ManifestPath)).AddArgument($data).BeginInvoke()
            while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 20 }
            1..20 | ForEach-Object { (New-CtxTree 'abababab' -MaxDepth 1).ContextCount } | Should -Be (@(2) * 20)
            $shell.InvocationStateInfo.State | Should -Be 'Running'
        }
        finally { $shell.Dispose() }
    }
}

Describe 'Paths and arguments' {
    It 'refuses a path that no file can have' {
        Assert-Fault { Export-SequenceModel (New-Vlmc 'ab') -Path "a`0b" } InvalidPath
    }
    It 'refuses a matrix where symbols are needed' {
        Assert-Fault { ConvertTo-Sequence -InputObject ([double[, ]]::new(2, 2)) } NotASymbol
    }
}
