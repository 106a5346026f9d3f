<!--
  Roslyn is not annotated for trimming. Its warnings are about what escapes do not use: Windows symbol files, the global
  assembly cache, the cultures of .NET Framework, the scripting API's loader, and constructors that it never calls.
-->
<linker>
  <assembly fullname="Microsoft.CodeAnalysis">
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2026</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2050</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2072</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2075</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2091</argument>
    </attribute>
  </assembly>
  <assembly fullname="Microsoft.CodeAnalysis.Scripting">
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2026</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2050</argument>
    </attribute>
  </assembly>
</linker>
