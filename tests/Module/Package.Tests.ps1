# Packages and installs the built module under the test drive. The user's own profile is never touched.
BeforeAll {
    $root = Split-Path (Get-ManifestPath)
    . "$root/build/Common.ps1"

    # Runs a script in a new process whose home, and so on Linux and macOS whose profile, is under the test drive.
    function Invoke-InProfile([string] $Name, [string] $Script) {
        $folder = [IO.Directory]::CreateDirectory((Join-Path $TestDrive $Name)).FullName
        $null = [IO.Directory]::CreateDirectory("$folder/.local/share")
        $file = Join-Path $folder 'run.ps1'
        Set-Content `
            -LiteralPath $file "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; Set-Location -LiteralPath `$PSScriptRoot; $Script"
        $variables = @{
            HOME = $folder
            XDG_DATA_HOME = "$folder/.local/share"
            XDG_CONFIG_HOME = "$folder/.config"
            XDG_CACHE_HOME = "$folder/.cache"
            PSModulePath = ''
        }
        $before = @{}
        foreach ($key in $variables.Keys) { $before[$key] = [Environment]::GetEnvironmentVariable($key) }
        try {
            foreach ($key in $variables.Keys) { Set-Item "env:$key" $variables[$key] }
            $output = Invoke-Pwsh $file 2>&1
        }
        finally { foreach ($key in $before.Keys) { Set-Item "env:$key" $before[$key] } }
        $LASTEXITCODE | Should -Be 0 -Because "$output"
        $output
    }

    function Get-Task([string] $Name) {
        $build = "$root/build".Replace("'", "''")
        ". '$build/Common.ps1'; & '$build/$Name.ps1'"
    }

    # Nothing here imports the module: the help is found, and the cmdlets are loaded, from the module path alone.
    function Assert-Installed([string] $Name, [string] $Prelude) {
        $result = Invoke-InProfile $Name ($Prelude + {
                $about = Get-Help about_SequenceModels | Out-String
                'aab' * 20 | Set-Content data.txt
                Import-Sequence data.txt | Optimize-Vlmc | Export-SequenceModel -Path saved.model
                $row = Import-SequenceModel saved.model | Get-VlmcPrediction -Sequence 'baa' -IncludeNext |
                    Select-Object -Last 1
                @{
                    About = $about; Predicted = $row.Predicted; Probability = $row.P_b
                    Table = $row | Out-String -Width 100
                    Example = @((Get-Help New-Vlmc).examples.example)[0].code
                    Folder = (Get-Module SequenceModels).ModuleBase
                } | ConvertTo-Json
            }) | ConvertFrom-Json
        $result.Folder.StartsWith((Join-Path $TestDrive $Name)) | Should -BeTrue -Because $result.Folder
        $result.Predicted, $result.Probability | Should -Be 'b', 1
        $result.Table | Should -Match 'a=0.00 b=1.00'
        $result.About | Should -Match 'CHOOSING A MODEL'
        $result.Example | Should -Match 'New-Vlmc'
    }
}

Describe 'Package' {
    BeforeAll {
        $null = Invoke-InProfile gallery "$(Get-Task Package) -Destination feed"
        $package = Get-Item -LiteralPath (
            Join-Path $TestDrive "gallery/feed/SequenceModels.$((Get-Module SequenceModels).Version).nupkg"
        )
        $archive = [IO.Compression.ZipFile]::OpenRead($package)
        try { $files = $archive.Entries.FullName } finally { $archive.Dispose() }
    }

    It 'holds the help and the licences, and not the PowerShell reference assembly' {
        'en-US/about_SequenceModels.help.txt', 'en-US/SequenceModels.PowerShell.dll-Help.xml', 'LICENSE',
            'THIRD-PARTY-NOTICES.md', 'bin/THIRD-PARTY-NOTICES.TXT' |
            Should -BeIn $files
        $files -match 'System\.Management\.Automation|\.pdb$|\.cs$' | Should -BeNullOrEmpty
    }

    It 'has a notice for exactly the libraries of others that it holds' {
        $named = (Select-String -LiteralPath "$root/THIRD-PARTY-NOTICES.md" -Pattern '^\| `(.+?\.dll)`').Matches |
            ForEach-Object { "bin/Dependencies/$($_.Groups[1])" }
        $named | Sort-Object | Should -Be ($files -like '*.dll' -notlike 'bin/SequenceModels.*' | Sort-Object)
    }

    # Elsewhere the environment does not decide where PSResourceGet keeps its repositories and modules.
    It 'installs from a local folder and autoloads' -Skip:(-not $IsLinux) {
        $null = Invoke-InProfile gallery 'Register-PSResourceRepository Local -Uri "$PWD/feed" -Trusted; Install-PSResource SequenceModels -Repository Local'
        Assert-Installed gallery
    }
}

Describe 'Install' {
    It 'installs for the user, replaces an earlier copy whole, and autoloads' {
        # Windows does not take the user's folder of modules from the environment.
        $install = "$(Get-Task Install)$(if ($IsWindows) { ' -Destination .local/share/powershell/Modules' })"
        $target = Join-Path $TestDrive "user/.local/share/powershell/Modules/SequenceModels/$((Get-Module SequenceModels).Version)"
        $null = New-Item "$target/bin/Stale.dll" -Force
        $null = Invoke-InProfile user $install
        "$target/bin/Stale.dll" | Should -Not -Exist
        @(Get-ChildItem -LiteralPath (Split-Path $target)).Count | Should -Be 1
        Assert-Installed user $(if ($IsWindows) {
            '$env:PSModulePath = "$PWD/.local/share/powershell/Modules;$env:PSModulePath"; '
        })
    }
}
