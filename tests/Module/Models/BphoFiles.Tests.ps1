BeforeAll {
    $rows = ConvertTo-LagData 'abacabbcabacabacbbac' 3
    $quick = @{ Iterations = 3; BetaIterations = 2; SigmaIterations = 2 }
    function Get-Hash { (Get-FileHash $files.PatternFile, $files.ChainFile).Hash }
}

Describe 'BPHO files' {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        $files = @{ PatternFile = Join-Path $folder run.patterns; ChainFile = Join-Path $folder run.chain }
        $model = New-Bpho $rows @quick @files
    }
    It 'continue a chain with its own seed, unless told to start over' {
        $longer = New-Bpho ($rows | ConvertTo-Csv | ConvertFrom-Csv) @quick @files -ReusePattern
        (Get-BphoChain $longer).LogSigma_1 |
            Should -Be (New-Bpho $rows @quick -Iterations 6 -Seed $model.Seed | Get-BphoChain).LogSigma_1
        (New-Bpho $rows @quick @files -Prior Gaussian -StartOver).Iterations | Should -Be 3
    }
    It 'stand in for the model' {
        ($rows | Get-BphoPrediction @files -BurnIn 0).P_a | Should -Be (Get-BphoPrediction $model $rows -BurnIn 0).P_a
        (Get-BphoCoefficient @files).Median | Should -Be (Get-BphoCoefficient $model).Median
        (Get-BphoPattern -PatternFile $files.PatternFile -Group 2).GetCases() |
            Should -Be (Get-BphoPattern $model 2).GetCases()
    }
    It 'count the stored iterations against the burn-in' {
        $before = Get-Hash
        Assert-Fault { Invoke-CompTrainPred $rows $rows @quick @files -BurnIn 6 } NoSamples
        Get-Hash | Should -Be $before
        (Invoke-CompTrainPred $rows $rows @quick @files -BurnIn 5).Count | Should -Be $rows.Count
    }
    It 'are refused, and left alone, when made with <Message>' -ForEach @(
        @{ Message = 'another -Order'; Id = 'PatternFileMismatch'; Change = @{ Order = 2; ReusePattern = $true } }
        @{
            Message = 'other training cases'
            Id = 'PatternFileMismatch'
            Change = @{ Feature = 'X2', 'X1', 'X3'; ReusePattern = $true; StartOver = $true }
        }
        @{ Message = 'other training cases'; Id = 'ChainFileMismatch'; Change = @{ Feature = 'X2', 'X1', 'X3' } }
        @{ Message = 'other responses'; Id = 'ChainFileMismatch'; Change = @{ Alphabet = 'cba' } }
        @{ Message = 'another -Prior'; Id = 'ChainFileMismatch'; Change = @{ Prior = 'Gaussian' } }
        @{ Message = 'another -NoCompression'; Id = 'ChainFileMismatch'; Change = @{ NoCompression = $true } }
        @{ Message = 'another -SigmaStep'; Id = 'ChainFileMismatch'; Change = @{ SigmaStep = 2 } }
        @{ Message = 'another -Seed'; Id = 'ChainFileMismatch'; Change = @{ Seed = -1 } }
    ) {
        $before = Get-Hash
        Assert-Fault { New-Bpho $rows @quick @files @Change } $Id "*$Message*"
        Get-Hash | Should -Be $before
    }
    It 'never replace a file of another kind' {
        Set-Content "$folder/notes.txt" 'mine'
        Assert-Fault { New-Bpho $rows -PatternFile "$folder/notes.txt" } WrongKindOfFile
        Assert-Fault { New-Bpho $rows -ChainFile "$folder/notes.txt" -StartOver } WrongKindOfFile
        Assert-Fault { Get-BphoChain -PatternFile $files.ChainFile -ChainFile $files.PatternFile } WrongKindOfFile
        Assert-Fault { Invoke-CompTrainPred $rows $rows @files -PredictionFile $files.ChainFile } SameFile
        Get-Content "$folder/notes.txt" | Should -Be 'mine'
    }
    It 'must belong together, and exist' {
        $null = New-Bpho $rows -Order 2 -Iterations 0 -PatternFile $files.PatternFile
        Assert-Fault { Get-BphoChain @files } ChainFileMismatch
        Assert-Fault { New-Bpho $rows -PatternFile "$folder/none" -ReusePattern } FileNotFound
        Assert-Fault { New-Bpho $rows -ChainFile "$folder/no/run.chain" } FolderNotFound
        Assert-Fault { New-Bpho $rows -ReusePattern } NoPatternFile
    }
    It 'respect -NoClobber and -WhatIf' {
        $before = Get-Hash
        Assert-Fault { New-Bpho $rows @files -NoClobber } FileExists
        Assert-Fault { New-Bpho $rows -ChainFile $files.ChainFile -StartOver -NoClobber } FileExists
        New-Bpho $rows @files -StartOver -WhatIf | Should -BeNullOrEmpty
        Get-Hash | Should -Be $before
    }
    It 'keep the whole iterations of a run that was stopped' {
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                ConvertTo-LagData 'abacab' 1 | New-Bpho -ChainFile $args[1] -Iterations 1000000
            }).AddArgument((Get-ManifestPath)).AddArgument("$folder/long.chain")
        $running = $shell.BeginInvoke()
        while (
            -not $running.IsCompleted -and [IO.FileInfo]::new("$folder/long.chain").Length -lt 2000
        ) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()
        $shell.Dispose()
        (ConvertTo-LagData 'abacab' 1 | New-Bpho -ChainFile "$folder/long.chain" -Iterations 0).Iterations |
            Should -BeGreaterThan 3
    }
    It 'are kept apart for each fold' {
        $null = Invoke-CvCompTrainPred $rows @quick -ChainFile "$folder/cv.chain" -FoldCount 2 `
            -BurnIn 0 -PredictionFile "$folder/cv.csv"
        (Get-ChildItem "$folder/cv*").Name | Should -Be 'cv.csv', 'cv.fold1.chain', 'cv.fold2.chain'
        (Import-Csv "$folder/cv.csv")[0..2].Fold | Should -Be 1, 2, 1
    }
    It 'hold predictions as inert CSV in any culture' {
        $odd = ConvertTo-LagData '=1+1', '"x"', "`e", '-5', '=1+1' 1
        $predicted = Use-Culture de-DE {
            Invoke-CompTrainPred $odd $odd @quick -BurnIn 0 -PredictionFile "$folder/p.csv"
        }
        $read = Import-Csv "$folder/p.csv"
        $read.Actual | Should -Be '"x"', '\u001B', '-5', "'=1+1"
        [double[]]$read.Probability | Should -Be $predicted.Probability
    }
}

Describe 'BPHO files of version 1' {
    It 'open whole and can be continued: <Kind>' -ForEach @(
        @{
            Kind = 'sequence'
            Options = @{}
            Groups = 17
            LogPosterior = 24.9684315153314
            Pattern = 'X1=b, X2=b, X3=c'
            Probability = 0.642368960521221
        }
        @{
            Kind = 'classification'
            Options = @{ Classification = $true; Prior = 'Gaussian' }
            Groups = 29
            LogPosterior = -72.9564667017579
            Pattern = 'X1=b, X2=b, X3=a'
            Probability = 0.930832649020773
        }
    ) {
        Copy-Item "$PSScriptRoot/../../Reference/Frozen/bpho-$Kind-v1.*" $TestDrive
        $files = @{ PatternFile = "$TestDrive/bpho-$Kind-v1.patterns"; ChainFile = "$TestDrive/bpho-$Kind-v1.chain" }
        (Get-BphoPattern -PatternFile $files.PatternFile)[$Groups - 1].Pattern | Should -Be $Pattern
        Assert-Near (Get-BphoChain @files)[-1].LogPosterior $LogPosterior
        Assert-Near (Get-BphoPrediction @files -Test $rows[0] -BurnIn 0).Probability $Probability
        $stored = (Get-BphoChain @files).LogPosterior
        Copy-Item $files.ChainFile "$TestDrive/in-one-go.chain"
        $null = New-Bpho $rows @quick @files @Options -ChainCount 2
        $longer = New-Bpho $rows @quick @files @Options -ChainCount 2
        $longer.Iterations | Should -Be 9
        (Get-BphoChain $longer -SampleCount 3).LogPosterior | Should -Be $stored
        $inOneGo = New-Bpho $rows @quick @Options -ChainFile "$TestDrive/in-one-go.chain" -ChainCount 2 -Iterations 6
        (Get-BphoChain $longer).LogPosterior | Should -Be (Get-BphoChain $inOneGo).LogPosterior
    }
}
