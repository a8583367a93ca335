# A small model of every kind that can be stored, and the questions that a copy of it must answer alike.
# The frozen files answer these questions too, so a question is never changed; add new samples instead.

$Text = New-TestText 300 -Seed 3
$Later = 'abcabacbbabacacb'
$Parts = @(foreach ($start in 0, 100, 200) { , $Text.Substring($start, 100).ToCharArray() })
$Parts[1] = [object[]]$Parts[1]
$Parts[1][40] = $null
$Levels = @(for ($i = 0; $i -lt 120; $i++) { 5 * ([math]::Floor($i / 8) % 2) + ($i * 37 % 11) / 10 })

# Sessions of two events, whose time and amount grow with their number.
function New-TimedSession([int[]] $Numbers) {
    $rows = foreach ($number in $Numbers) {
        $start = [datetime]'2026-03-02'
        [pscustomobject]@{ Id = $number; Step = 'open'; Time = $start; Clerk = 'ann'; Amount = $null }
        $start = $start.AddSeconds($number)
        [pscustomobject]@{ Id = $number; Step = 'pay'; Time = $start; Clerk = "c$($number % 3)"; Amount = $number / 8 }
    }
    ConvertTo-Sequence $rows -Property Step -GroupBy Id -SortBy Time -Attribute Clerk, Amount
}

# The heat at each position gives away the next symbol.
function New-Covariate([string] $Symbols) {
    for ($i = 0; $i -lt $Symbols.Length; $i++) {
        [pscustomobject]@{
            Heat = [int]$Symbols[($i + 1) % $Symbols.Length] - 97 + ($i * 7 % 5) / 2
            Shift = ('day', 'night', 'late')[$i % 3]
            Open = $i % 4 -eq 0
        }
    }
}

function New-SemiMarkov($Sojourn) { New-HmmSpec 0.5, 0.5 ((0, 1), (1, 0)) (New-HmmEmission -Lambda 1, 6) $Sojourn }

$AskTree = { param($m) Get-CtxContext $m -All }
$AskVlmc = { param($m) $m.Candidates; Get-VlmcPrediction $m $Later -IncludeNext; Invoke-VlmcSimulation $m 20 -Seed 1 }
$AskHmm = {
    param($m)
    $m.Emission; $m.Sojourn; $m.Candidates
    $rows = Invoke-HmmSimulation $m -Length 12 -Seed 1
    $rows; Get-HmmPrediction $m $rows -Method Smoothed; Measure-SequenceModel $m $rows
}
$AskSteps = { param($m) Get-SequencePrediction $m $Later; Invoke-SequenceSimulation $m -Length 20 -Seed 1 }
$Readings = 0..119 | ForEach-Object {
    [pscustomobject]@{ level = $Levels[$_]; earlier = $Levels[$_ - 1]; status = [string]$Text[$_]; shift = $_ % 7 }
}
$AskTable = { param($m) & $AskHmm $m; Get-HmmParameter $m 3>$null | Select-Object Kind, State, Term, Estimate }
$Window = @{ BurnIn = 2; SampleCount = 3 }
$Sampler = @{ Iterations = 6; BetaIterations = 1; SigmaIterations = 1; Seed = 1 }

$Samples = [ordered]@{
    'tree'           = @{ Ask = $AskTree; Fit = { New-CtxTree $Parts -MaxDepth 2 } }
    'vlmc'           = @{ Ask = $AskVlmc; Fit = { Optimize-Vlmc $Parts -Smoothing 0.5 } }
    'vlmc-classic'   = @{ Ask = $AskVlmc; Fit = { New-Vlmc $Text -Convention Vlmc -Cutoff 4 } }
    'covlmc'         = @{
        Fit = { Optimize-Covlmc $Text -Covariate (New-Covariate $Text) -MinSize 1 -MaxDepth 2 }
        Ask = {
            param($m)
            $covariate = New-Covariate $Later
            $m.Candidates; Get-CovlmcCoefficient $m; Get-CovlmcPrediction $m $Later -Covariate $covariate
            Invoke-CovlmcSimulation $m -Covariate $covariate -Seed 1
        }
    }
    'bct'            = @{
        Fit = { New-Bct $Text -Depth 4 -Beta 0.6 }
        Ask = {
            param($m) Get-BctPrediction -Model $m -Sequence $Later
            Get-BctTree $m -Top 2
            New-Bct -Model $m -Sequence $Later
        }
    }
    'ngram'          = @{ Ask = $AskSteps; Fit = { New-Ngram $Text -Depth 5 } }
    'ngram-session'  = @{ Ask = $AskSteps; Fit = { New-Ngram $Parts -Session } }
    'vlmc-session'   = @{ Ask = $AskSteps; Fit = { New-Vlmc $Parts -Session -Smoothing 0.5 } }
    'bct-session'    = @{ Ask = $AskSteps; Fit = { New-Bct $Parts -Depth 3 -Session } }
    'hmm-session'    = @{
        Ask = $AskSteps
        Fit = { (Compare-SequenceModel $Parts -Session -Family Hmm -Seed 1 -WarningAction Ignore).GetModel() }
    }
    'baseline'       = @{
        Specified = $true
        Fit = { New-SequenceBaseline (0..29).ForEach({ , $Text.Substring(10 * $_, 10).ToCharArray() }) -Ignore 'z' }
        Ask = {
            param($m)
            Test-Sequence ('abcabcab', ('a' * 16), 'abzx').ForEach({ , $_.ToCharArray() }) -Baseline $m
        }
    }
    'baseline-timed' = @{
        Specified = $true
        Fit = { New-SequenceBaseline (New-TimedSession (1..40)) }
        Ask = { param($m) Test-Sequence (New-TimedSession 3, 500, 9000) -Baseline $m }
    }
    'baseline-log'   = @{
        Specified = $true
        Fit = {
            $file = New-TemporaryFile
            $lines = foreach ($job in 10..49) {
                'job began', 'job ended' | ForEach-Object { "2026-03-02T10:${job}:00Z web app[1$job]: $_" }
            }
            Set-Content -LiteralPath $file $lines
            try { New-SequenceBaseline -LiteralPath $file -GroupBy Pid 6>$null } finally { Remove-Item $file }
        }
        Ask = {
            param($m)
            $m | Select-Object ReadWith, EntryCount
            'job began', 'job ended', 'fatal error' | ForEach-Object { "2026-03-03T10:20:00Z web app[7]: $_" } |
                Test-Log -Baseline $m -GroupBy @() | Select-Object Kind, Event
        }
    }
    'bct-tree'       = @{
        Fit = { New-Bct $Parts -Depth 3 | Get-BctTree -Top 2 | Select-Object -Last 1 }
        Ask = { param($m) Get-CtxContext $m; Invoke-BctSimulation -Tree $m -Length 20 -Seed 1 }
    }
    'bpho'           = @{
        Fit = { New-Bpho -Train (ConvertTo-LagData $Text.Substring(0, 80) -Length 2) -ChainCount 2 @Sampler }
        Ask = { param($m) Get-BphoPrediction $m -Test (ConvertTo-LagData $Later -Length 2) @Window; Get-BphoPattern $m }
    }
    'bpho-classes'   = @{
        Fit = {
            New-Bpho -Train (
                ConvertTo-LagData $Text.Substring(0, 30) -Length 3
            ) -Classification -Order 2 -Prior Gaussian @Sampler
        }
        Ask = {
            param($m) Get-BphoPrediction $m -Test (ConvertTo-LagData $Later -Length 3) @Window
            Get-BphoChain $m @Window
        }
    }
    'hmm-normal'     = @{
        Ask = $AskHmm
        Fit = { New-Hmm $Levels[0..59], ($Levels[60..119] + $null) -StateCount 1, 2 -Seed 1 }
    }
    'hmm-vectors'    = @{
        Ask = $AskHmm
        Fit = {
            New-Hmm (
                0..59 | ForEach-Object { , ($Levels[$_], $Levels[$_ + 60]) }
            ) -Family MultivariateNormal -StateCount 2 -Seed 1
        }
    }
    'hmm-labelled'   = @{
        Ask = $AskHmm
        Fit = { New-Hmm $Text.Substring(0, 120) -Label $Levels.ForEach({ $_ -gt 3 ? 'busy' : 'idle' }) }
    }
    'hmm-mixed'      = @{
        Ask = $AskTable
        Fit = { $Readings | ConvertTo-Sequence -Property level, status | New-Hmm -StateCount 2 -Seed 1 }
    }
    'hmm-tied'       = @{
        Ask = $AskTable
        Fit = {
            $Readings | ConvertTo-Sequence -Property level, earlier | New-Hmm -StateCount 2 -CovarianceType Tied -Seed 1
        }
    }
    'hmm-lag'        = @{ Ask = $AskTable; Fit = { New-Hmm $Readings.level -StateCount 2 -Lag 1 -Seed 1 } }
    'hmm-covariate'  = @{
        Ask = {
            param($m)
            $rows = Invoke-HmmSimulation $m -Covariate $Readings[0..11] -Seed 1
            $rows; Get-HmmPrediction $m $rows -Covariate $Readings[0..11] -Method Smoothed
        }
        Fit = { New-Hmm $Readings.level -StateCount 2 -Covariate $Readings -Property shift -Seed 1 }
    }
    'hmm-some-labels' = @{
        Ask = $AskHmm
        Fit = {
            $labels = 0..119 | ForEach-Object { $_ % 5 ? $null : ($Levels[$_] -gt 3 ? 'busy' : 'idle') }
            New-Hmm $Readings.level -Label $labels -SemiSupervised -Seed 1
        }
    }
    'hmm-chain'      = @{ Ask = $AskHmm; Specified = $true; Fit = { New-HmmSpec 0.5, 0.5 ((0.9, 0.1), (0.3, 0.7)) } }
    'hsmm-gamma'     = @{
        Ask = $AskHmm
        Fit = {
            New-Hmm $Levels.ForEach({ [int]$_ }) -Start (
                New-SemiMarkov (New-HmmSojourn -Shape 4, 6 -Scale 2 -MaxDuration 25)
            ) -MaxIterations 2
        }
    }
    'hsmm-table'     = @{
        Ask = $AskHmm
        Specified = $true
        Fit = { New-SemiMarkov (New-HmmSojourn -Probability (0.2, 0.8), (0.1, 0.3, 0.6)) }
    }
    'hsmm-poisson'   = @{
        Ask = $AskHmm
        Specified = $true
        Fit = { New-SemiMarkov (New-HmmSojourn -Lambda 1, 2 -Shift 2) }
    }
    'hsmm-lognormal' = @{
        Ask = $AskHmm
        Specified = $true
        Fit = { New-SemiMarkov (New-HmmSojourn -MeanLog 1, 0.5 -SdLog 0.2) }
    }
    'hsmm-binomial'  = @{
        Ask = $AskHmm
        Specified = $true
        Fit = { New-SemiMarkov (New-HmmSojourn -Size 3, 5 -Mean 2 -MaxDuration 15) }
    }
}

function Get-SampleName { $Samples.Keys }

function New-Sample([string] $Name) { & $Samples[$Name].Fit 3>$null }

# What the model says of itself and of new data, as "Property" = values; with -Trained, of its training data too.
function Get-Answer([string] $Name, $Model, [switch] $Trained) {
    $rows = @($Model) + @(& $Samples[$Name].Ask $Model 3>$null)
    if ($Trained -and -not $Samples[$Name].Specified) {
        $rows += $Name -eq 'tree' ? @{
            Positions = (Find-CtxNode $Model 'ab').GetPositions()
        } : (Measure-SequenceModel $Model -PerSequence 3>$null)
    }
    $answer = [ordered]@{}
    foreach ($row in $rows -ne $null) {
        foreach ($property in ([pscustomobject]$row).PSObject.Properties) {
            if (-not $answer.Contains($property.Name)) {
                $answer[$property.Name] = [Collections.Generic.List[object]]::new()
            }
            $values = $answer[$property.Name]
            foreach ($value in $property.Value -is [array] ? (Expand-Value $property.Value) : $property.Value) {
                if ($value -is [enum] -or $value -is [char]) { $values.Add("$value") }
                elseif ($value -is [ValueType] -or $value -is [string]) { $values.Add($value) }
            }
        }
    }
    $answer
}

# A later release may add columns, so only those of the expected answer are compared.
function Assert-Answer($Actual, $Expected, [double] $Tolerance = 0) {
    $Expected.psbase.Count | Should -BeGreaterThan 5
    foreach ($key in $Expected.psbase.Keys) {
        $got, $want = @($Actual[$key] ?? @()), @($Expected[$key])
        if ($got.Count -ne $want.Count) { throw "$key has $($got.Count) values, expected $($want.Count)." }
        for ($i = 0; $i -lt $want.Count; $i++) {
            $same = "$($got[$i])" -ceq "$($want[$i])" -and
                ($want[$i] -isnot [double] -or $got[$i] -eq $want[$i] -or [double]::IsNaN($want[$i]))
            if (
                $same -or (
                    $want[$i] -is [double] -and
                        [math]::Abs($got[$i] - $want[$i]) -le $Tolerance * [math]::Max(1.0, [math]::Abs($want[$i]))
                )
            ) { continue }
            throw "Value $($i + 1) of $key is '$($got[$i])', expected '$($want[$i])'."
        }
    }
}

# Run once for each new version of the format, with a new folder under tests/Reference/Frozen.
function Save-FrozenSample([string] $Folder) {
    $null = New-Item $Folder -ItemType Directory
    $models = [ordered]@{}
    foreach ($name in Get-SampleName) {
        $model = $models[$name] = New-Sample $name
        Export-SequenceModel $model "$Folder/$name.model" -IncludeTrainingData
        Get-Answer $name $model -Trained | ConvertTo-Json -Compress | Set-Content "$Folder/$name.json"
    }
    @{
        Model = $models.vlmc
        Sequence = ConvertTo-Sequence -InputObject 1.5, 7, $null, 3 -Break 2, 5
        Baseline = $models.baseline
        Verdict = Test-Sequence (, 'abzx'.ToCharArray()) -Baseline $models.baseline 3>$null
        Comparison = Compare-SequenceModel $Text -Family Vlmc -Seed 1
        Emission = $models.'hmm-normal'.Emission
        Sojourn = $models.'hsmm-gamma'.Sojourn
    } |
        Export-Clixml "$Folder/objects.clixml"
}
