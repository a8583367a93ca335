@{
    RootModule           = 'bin/SequenceModels.PowerShell.dll'
    ModuleVersion        = '0.2.0'
    GUID                 = 'cc56d62d-2a7a-42e0-bca8-347539f0d876'
    Author               = 'The SequenceModels contributors'
    Copyright            = '(c) 2026 The SequenceModels contributors. MIT licence.'
    Description          = 'Finds what is unusual in event logs, what comes next, hidden states and change points.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('bin/SequenceModels.Format.ps1xml')
    TypesToProcess       = @('bin/SequenceModels.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Import-Sequence', 'ConvertTo-Sequence', 'ConvertTo-LagData', 'Import-TextData'
        'New-CtxTree', 'Find-CtxNode', 'Get-CtxChildren', 'Get-CtxParent', 'Get-CtxContext', 'Format-CtxTree'
        'New-Vlmc', 'Get-VlmcCutoff', 'Optimize-Vlmc', 'Get-VlmcPrediction', 'Get-VlmcResidual', 'Invoke-VlmcSimulation'
        'New-Covlmc', 'Optimize-Covlmc', 'Get-CovlmcCoefficient', 'Get-CovlmcPrediction', 'Invoke-CovlmcSimulation'
        'New-Bct', 'Get-BctPrediction', 'Get-BctLogLoss', 'Get-BctZeroOneLoss', 'Get-BctTree', 'Invoke-BctSimulation'
        'Find-BctChangePoint'
        'New-HmmEmission', 'New-HmmSojourn', 'New-HmmSpec', 'New-Hmm', 'Get-HmmPrediction', 'Invoke-HmmSimulation'
        'Invoke-HmmSmoothing'
        'New-HmmData', 'New-InteractionData', 'New-FeatureData', 'New-Bpho', 'Get-BphoPrediction',
            'Invoke-CompTrainPred'
        'Invoke-CvCompTrainPred', 'Get-BphoPattern', 'Get-BphoChain', 'Get-BphoCoefficient', 'Get-CauchySplit'
        'Measure-SequenceModel', 'Measure-Prediction', 'Get-SequenceForecast', 'Find-SequenceAnomaly'
        'Compare-SequenceModel', 'Export-SequenceModel', 'Import-SequenceModel', 'Export-SequencePlot'
        'New-Ngram', 'Get-SequencePrediction', 'Invoke-SequenceSimulation', 'Get-SequenceOutcome', 'Get-SequenceClass'
        'New-SequenceBaseline', 'Test-Sequence', 'Watch-Sequence', 'Export-SequenceReport', 'Merge-SequenceModel'
        'ConvertFrom-Log', 'Get-HmmParameter', 'Find-SequenceChangePoint'
        'Measure-Log', 'Find-SessionKey', 'Compare-Log', 'Test-Log'
        'Group-Sequence', 'Compare-SequenceGroup', 'Repair-Sequence', 'Measure-Sequence'
    )
    PrivateData          = @{
        PSData = @{
            Tags       = @(
                'Log', 'Anomaly', 'Sequence', 'Prediction', 'ChangePoint', 'Markov', 'VLMC', 'HMM', 'Bayesian'
                'PSEdition_Core', 'Linux', 'Windows', 'MacOS'
            )
            LicenseUri = 'https://opensource.org/license/mit'
        }
    }
}
