namespace HeapLang.Tool.Interactive;

/// <summary>What the editor needs of a terminal.</summary>
internal interface ITerminal
{
    (int Columns, int Rows) Size { get; }

    /// <summary>Whether <see cref="Receive"/> would return at once.</summary>
    bool HasInput { get; }

    /// <summary>Waits for characters and escape sequences. Empty when the terminal has gone.</summary>
    string Receive();

    void Write(string text);

    /// <summary>While editing, Ctrl-C is a key rather than a signal, and pastes are marked.</summary>
    void SetEditing(bool isEditing);

    /// <summary>Returns to the shell until the job is resumed, where the system can do that.</summary>
    void Suspend();
}
