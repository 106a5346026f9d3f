<linker>
  <assembly fullname="ExcelDataReader">
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2077</argument>
    </attribute>
    <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
      <argument>Trimming</argument><argument>IL2093</argument>
    </attribute>
  </assembly>
</linker>
