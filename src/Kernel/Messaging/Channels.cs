using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;

namespace HeapLang.Kernel;

/// <summary>Sends the one reply to a request.</summary>
internal delegate void Replier(JsonObject content);

/// <summary>
/// The kernel's five sockets. Only the thread in <see cref="Listen"/> touches them: others queue what they send, so it
/// goes out in order, and heartbeats and interrupts are answered while a cell runs.
/// </summary>
internal sealed class Channels : IDisposable
{
    private readonly Wire _wire;
    private readonly List<NetMQSocket> _sockets = [];
    private readonly NetMQQueue<Action> _outbox = new();
    private readonly NetMQPoller _poller = [];
    private readonly NetMQSocket _shell, _control, _heartbeat, _publisher;
    private readonly Lock _closing = new();
    private bool _isClosed;

    /// <exception cref="Formats.InputException">An address is missing, or cannot be bound.</exception>
    public Channels(Connection connection)
    {
        _wire = new Wire(connection);
        try
        {
            _shell = Bind(new RouterSocket(), connection, "shell");
            _control = Bind(new RouterSocket(), connection, "control");
            _heartbeat = Bind(new RouterSocket(), connection, "hb");
            _publisher = Bind(new PublisherSocket(), connection, "iopub");

            // Scripts never ask for input, but clients connect all the same.
            Bind(new RouterSocket(), connection, "stdin");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Passes requests on until <see cref="Close"/>. The handlers must return at once.</summary>
    public void Listen(Action<Request, Replier> onShell, Action<Request, Replier> onControl, Action onDropped)
    {
        Watch(_shell, onShell, onDropped);
        Watch(_control, onControl, onDropped);
        _heartbeat.ReceiveReady += (_, _) => _heartbeat.SendMultipartBytes(_heartbeat.ReceiveMultipartBytes());
        _outbox.ReceiveReady += (_, _) => _outbox.Dequeue()?.Invoke();
        _poller.Add(_heartbeat);
        _poller.Add(_outbox);
        _poller.Run();
    }

    /// <summary>Tells every client.</summary>
    public void Publish(string type, JsonObject content, Request? parent) =>
        Send(_publisher, [Encoding.ASCII.GetBytes(type)], type, content, parent);

    /// <summary>Stops listening, once all that is queued has gone out.</summary>
    public void Close()
    {
        lock (_closing)
        {
            Queue(_poller.StopAsync);
            _isClosed = true;
        }
    }

    public void Dispose()
    {
        Close();
        _poller.Dispose();
        _outbox.Dispose();
        _sockets.ForEach(socket => socket.Dispose());
        NetMQConfig.Cleanup();
    }

    private NetMQSocket Bind(NetMQSocket socket, Connection connection, string channel)
    {
        _sockets.Add(socket);

        // By default a socket drops messages once a client is a thousand behind.
        socket.Options.SendHighWatermark = 0;
        socket.Options.Linger = TimeSpan.FromSeconds(1);
        socket.Options.IPv4Only = connection.Host.AddressFamily == AddressFamily.InterNetwork;
        string address = connection.AddressOf(channel);
        try
        {
            socket.Bind(address);
            return socket;
        }
        catch (Exception failure) when (failure is NetMQException or SocketException)
        {
            throw connection.Fault($"the kernel cannot listen at {address}: "
                + (failure is AddressAlreadyInUseException ? "it is in use" : failure.GetBaseException().Message));
        }
    }

    private void Watch(NetMQSocket socket, Action<Request, Replier> handle, Action onDropped)
    {
        socket.ReceiveReady += (_, _) =>
        {
            if (_wire.Read([.. socket.ReceiveMultipartBytes()]) is { } request)
            {
                string type = request.Type.Replace("_request", "_reply", StringComparison.Ordinal);
                handle(request, content => Send(socket, request.Route, type, content, request));
            }
            else
            {
                onDropped();
            }
        };
        _poller.Add(socket);
    }

    private void Send(NetMQSocket socket, byte[][] route, string type, JsonObject content, Request? parent)
    {
        byte[][] frames = _wire.Write(route, type, content, parent);
        Queue(() => socket.SendMultipartBytes(frames));
    }

    private void Queue(Action work)
    {
        lock (_closing)
        {
            if (!_isClosed)
            {
                _outbox.Enqueue(work);
            }
        }
    }
}
