# Makes the .nupkg that Install-PSResource and Publish-PSResource take.
param(
    # The folder to put it in.
    [string] $Destination = (Join-Path $Artifacts 'package')
)

$folder = [IO.Directory]::CreateDirectory(
    $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
).FullName
$scratch = [IO.Directory]::CreateTempSubdirectory('SequenceModels').FullName
try {
    & (Join-Path $PSScriptRoot 'Stage.ps1') (Join-Path $scratch 'SequenceModels')
    $package = Compress-PSResource -Path (Join-Path $scratch 'SequenceModels') -DestinationPath $scratch -PassThru
    $package.MoveTo((Join-Path $folder $package.Name), $true)
}
finally { Remove-Item -LiteralPath $scratch -Recurse -Force }

"Packaged $($package.FullName). To install it:"
"  Register-PSResourceRepository Local -Uri '$($folder.Replace("'", "''"))' -Trusted"
'  Install-PSResource SequenceModels -Repository Local'
