BeforeAll {
    $root = Split-Path (Get-ManifestPath)
    . "$root/build/Common.ps1"
    $assets = Get-Content -LiteralPath "$root/artifacts/obj/SequenceModels.Engine.Tests/project.assets.json" -Raw |
        ConvertFrom-Json -AsHashtable
    $libraries = 'mathnet.numerics/4.15.0/lib/netstandard2.0/MathNet.Numerics.dll',
    'system.io.hashing/8.0.0/lib/net8.0/System.IO.Hashing.dll'
    $older = foreach ($library in $libraries) {
        @($assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $library } | Where-Object { Test-Path $_ })[0]
    }
}

Describe 'Beside older versions of the libraries that we ship' {
    It 'both work when <_> load first' -ForEach 'ours', 'theirs' {
        $answers = Start-Job -ArgumentList $_, (Get-ManifestPath), $older, $TestDrive {
            param($first, $manifest, $older, $folder)
            $ErrorActionPreference = 'Stop'
            function Use-Ours {
                Import-Module $manifest
                New-Vlmc ('aab' * 20) | Export-SequenceModel -Path "$folder/m.model"
                Import-SequenceModel "$folder/m.model" | Export-Clixml "$folder/m.xml"
                (Import-Clixml "$folder/m.xml").ContextCount
            }
            if ($first -eq 'ours') { $null = Use-Ours }
            Add-Type -Path $older
            Use-Ours
            [MathNet.Numerics.SpecialFunctions]::Factorial(4)
            [MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.Major
            [IO.Hashing.Crc32].Assembly.GetName().Version.Major
        } | Receive-Job -Wait -AutoRemoveJob
        $answers | Should -Be 3, 24, 4, 8
    }
}
