BeforeDiscovery {
    Import-Module "$PSScriptRoot/Surface.psm1"
}

BeforeAll {
    $module = Get-Module SequenceModels
    $types = Get-PublicType
    $concrete = $types.Where({ $_.IsClass -and -not $_.IsAbstract })
    $views = ([xml](Get-Content -LiteralPath $module.ExportedFormatFiles -Raw)).Configuration.ViewDefinitions.View

    function Get-Lineage([type] $Type) { for (; $Type; $Type = $Type.BaseType) { $Type.FullName } }
}

Describe 'The public surface' {
    It 'is as recorded in Surface.txt' {
        $now = Get-PublicSurface
        $latest = Join-Path $module.ModuleBase 'artifacts/Surface.txt'
        [IO.File]::WriteAllText($latest, ($now -join "`n") + "`n")
        $changes = Compare-Object (Get-Content -LiteralPath "$PSScriptRoot/Surface.txt") $now -CaseSensitive |
            ForEach-Object { "$($_.SideIndicator -eq '<=' ? 'gone:' : 'new: ') $($_.InputObject)" } | Sort-Object
        if ($changes) {
            throw "Whatever is gone breaks users' scripts. To accept the changes, run: Copy-Item artifacts/Surface.txt tests/Module/`n$(($changes | Select-Object -First 40) -join "`n")"
        }
    }

    It 'has the same cmdlets in the manifest as in the code' {
        $built = $concrete.GetCustomAttributes([Management.Automation.CmdletAttribute], $false).ForEach({
            "$($_.VerbName)-$($_.NounName)"
        })
        $listed = (Import-PowerShellDataFile -LiteralPath (Get-ManifestPath)).CmdletsToExport
        (Compare-Object $listed $built -CaseSensitive).InputObject | Should -BeNullOrEmpty
    }

    It 'has the same version in the manifest as in the libraries' {
        $types | ForEach-Object { $_.Assembly.GetName().Version.ToString(3) } | Select-Object -Unique |
            Should -Be "$($module.Version)"
    }

    It 'has an approved verb and an output type on every cmdlet' {
        $module.ExportedCmdlets.Values.Where({ -not $_.OutputType -or $_.Verb -notin (Get-Verb).Verb }).Name |
            Should -BeNullOrEmpty
    }
}

Describe 'Views and type data' {
    It 'give every type that users see a view' {
        $machinery = [Management.Automation.Cmdlet], [Exception], [Attribute],
            [Management.Automation.PSPropertyAdapter],
        [Management.Automation.PSTypeConverter], [Management.Automation.IArgumentCompleter],
        [Management.Automation.IModuleAssemblyInitializer]
        $shown = $concrete.Where({ $type = $_; -not $machinery.Where({ $_.IsAssignableFrom($type) }) })
        $shown.Count | Should -BeGreaterThan 20
        $shown.Where({ -not (Get-Lineage $_).Where({ $_ -in $views.ViewSelectedBy.TypeName }) }).FullName |
            Should -BeNullOrEmpty
    }

    It 'name only types that exist' {
        $named = $views.ViewSelectedBy.TypeName + (
            [xml](Get-Content -LiteralPath $module.ExportedTypeFiles -Raw)
        ).Types.Type.Name
        $named.Where({ ($_ -replace '^Deserialized\.|#.*') -notin $types.FullName }) | Should -BeNullOrEmpty
    }

    It 'fit every table in 100 columns, and verdicts with their reasons in 120' {
        $wide = foreach ($view in $views.Where({ $_.TableControl })) {
            $columns = @($view.TableControl.TableHeaders.TableColumnHeader)
            # A last column without a width takes what is left, and needs room for something.
            $widths = @(
                $columns | Select-Object -SkipLast 1 | ForEach-Object { [int]($_.Width ?? 1000) }
            ) + [int]($columns[-1].Width ?? 10)
            $limit = $view.Name -eq 'Verdict' ? 120 : 100
            if (($widths | Measure-Object -Sum).Sum + $columns.Count - 1 -gt $limit) { $view.Name }
        }
        $wide | Should -BeNullOrEmpty
    }

    It 'give every row with columns of its own the adapter' {
        $rows = $concrete.Where({ $_.IsSubclassOf([SequenceModels.Rows.ColumnRow]) })
        $rows.Count | Should -BeGreaterThan 5
        $rows.Where({ (Get-TypeData $_.FullName).TypeAdapter -ne [SequenceModels.Rows.ColumnAdapter] }).FullName |
            Should -BeNullOrEmpty
    }

    It 'let every model be saved, serialized and given to a cmdlet again' {
        $models = $concrete.Where({ [SequenceModels.Models.ISequenceModel].IsAssignableFrom($_) })
        $models.Where({ $_ -notin (Get-Command Import-SequenceModel).OutputType.Type }).FullName | Should -BeNullOrEmpty
        $models.Where({
            -not (Get-TypeData (Get-Lineage $_)).Where({ $_.Members.ContainsKey('SequenceModelsState') })
        }).FullName | Should -BeNullOrEmpty
        $models.Where({
            (Get-TypeData $_.FullName).TypeConverter -ne [SequenceModels.Binding.StateConverter]
        }).FullName | Should -BeNullOrEmpty
    }
}
