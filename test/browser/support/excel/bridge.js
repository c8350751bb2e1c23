// Runs in the page before office.js, and plays Excel for Windows on the far side of `window.external`.
// The protocol is private, which is why the office.js package is pinned.
window.playExcel = ({
  apiVersion = "1.12",
  background = "#FFFFFF",
  settings = {},
  saved,
  closed = false,
  mac = false,
}) => {
  const METHOD = { request: 93, openFile: 77, fileSlice: 80, closeFile: 81 };
  const PATH = { workbook: 1, new: 2, method: 3, property: 4, item: 5, reference: 6, nothing: 7 };
  const ACTION = { create: 1, load: 2, call: 3, set: 4, trace: 5 };
  const MESSAGE = { call: 1000, cancel: 1001, visibility: 65539 };
  const SHEET_EVENT = {
    changed: 10,
    activated: 11,
    added: 13,
    selected: 14,
    deleted: 15,
    calculated: 16,
    rowsHidden: 22,
  };
  const CATEGORY = { functions: 1, events: 65536 };
  const MESSAGE_EVENT = 33;
  const ERROR = { internal: 5001, editing: 5004 };
  const DELAY_FOR_CELL_EDIT = 64;
  const PAYLOAD_LIMIT = 5_000_000;

  const comArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = {};
  const send = (category, type, target, message) =>
    handlers[MESSAGE_EVENT]?.(MESSAGE_EVENT, comArray([comArray([category, type, target, message, "", false])]));
  function notify(kind, sheet, more) {
    const details = { worksheetId: sheet.Id, address: "A1", source: "Local", ...more };
    setTimeout(() => send(CATEGORY.events, SHEET_EVENT[kind], "Workbook", JSON.stringify(details)));
  }
  const workbook = window.createExcelModel(notify, saved);

  const waiting = new Map();
  let calls = 0;
  const excel = (window.excel = {
    workbook,
    settings,
    functionsReady: false,
    /** While true, the user is typing in a cell. */
    editing: false,
    /** The workbook's bytes, or null where Excel does not give them. */
    file: null,
    openFiles: 0,
    /** How many requests the page has made of the workbook, and how often it has tried to save its settings. */
    requests: 0,
    saves: 0,
    /** While true, settings cannot be saved. */
    refusesSaves: false,
    recalculate: () => notify("calculated", workbook.active),
    showPane(shown) {
      send(CATEGORY.events, MESSAGE.visibility, "", JSON.stringify({ visibility: shown ? "Visible" : "Hidden" }));
    },
    /** A call as a cell makes it. `start` resolves to what office.js sends back. */
    prepare(name, args) {
      const id = ++calls;
      const message = JSON.stringify([id, name, args, "Sheet1!A1", 1]);
      return {
        start: () =>
          new Promise((resolve) => (waiting.set(id, resolve), send(CATEGORY.functions, MESSAGE.call, "", message))),
        cancel: () => send(CATEGORY.functions, MESSAGE.cancel, "", JSON.stringify({ invocationId: id })),
      };
    },
    call(name, args) {
      const { start, cancel } = excel.prepare(name, args);
      return { answer: start(), cancel };
    },
  });

  /** Calls that office.js makes on its own behalf. */
  const internal = {
    _GetEnabledFeatures: () => [],
    _SetOsfControlContainerReadyForCustomFunctions: () => void (excel.functionsReady = true),
    SetInvocationArrayResults(results) {
      for (const [id, ok, value, errorCode] of results) waiting.get(id)?.({ ok, value, errorCode });
    },
  };

  function unknown(name) {
    if (/^_|^NotifyActionHandlerReady$/.test(name)) return () => undefined;
    throw new Error(`The stand-in for Excel has no method ${name}.`);
  }

  const references = [];
  function perform({ Actions, ObjectPaths }) {
    const objects = new Map();
    function resolve(id) {
      if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
      return objects.get(id);
    }
    function argumentsOf(info) {
      const { Arguments = [], ReferencedObjectPathIds = [] } = info ?? {};
      return Arguments.map((value, i) => (ReferencedObjectPathIds[i] ? resolve(value) : value));
    }
    function follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }) {
      const parent = ParentObjectPathId && resolve(ParentObjectPathId);
      const args = argumentsOf(ArgumentInfo);
      const ways = {
        [PATH.workbook]: () => workbook,
        [PATH.new]: () => ({}),
        [PATH.method]: () => parent[Name](...args),
        [PATH.property]: () => parent[Name] ?? {},
        [PATH.item]: () => parent.GetItem(...args),
        [PATH.reference]: () => references[Name],
        [PATH.nothing]: () => null,
      };
      return ways[ObjectPathType]();
    }
    const identity = (object) =>
      object && (object.temporary ? { _ReferenceId: String(references.push(object) - 1) } : { Id: object.Id });
    function load(object, names) {
      if (object?.items && names[0] !== "count") return { _Items: object.items.map((item) => load(item, names)) };
      const properties = names.map((name) => name.replace(/^(items\/)?(.)/, (_, __, first) => first.toUpperCase()));
      return object && { ...identity(object), ...Object.fromEntries(properties.map((name) => [name, object[name]])) };
    }

    const Results = Actions.map(({ Id, ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }) => {
      const object = ObjectPathId && resolve(ObjectPathId);
      const args = argumentsOf(ArgumentInfo);
      const ways = {
        [ACTION.create]: () => identity(object),
        [ACTION.load]: () => load(object, QueryInfo.Select ?? []),
        [ACTION.call]: () => (internal[Name] ?? object?.[Name] ?? unknown(Name))(...args),
        [ACTION.trace]: () => null,
        [ACTION.set]: () => void (object[Name] = args[0]),
      };
      return { ActionId: Id, Value: ways[ActionType]?.() };
    });
    const TraceIds = Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id);
    return { Results: Results.filter(({ Value }) => Value !== undefined), TraceIds };
  }

  function answer(request) {
    const failure = (Code, Message) => JSON.stringify({ Error: { Code, Message } });
    if (request.length > PAYLOAD_LIMIT) return failure("RequestPayloadSizeLimitExceeded", "Too large.");
    try {
      const reply = JSON.stringify(perform(JSON.parse(request)));
      return reply.length > PAYLOAD_LIMIT ? failure("ResponsePayloadSizeLimitExceeded", "Too large.") : reply;
    } catch (error) {
      return failure(error.code ?? "GeneralException", error.message);
    }
  }

  function execute(method, params, done) {
    const reply = (...items) => setTimeout(() => done(comArray(items)));
    const respond = (body) => reply(0, comArray([200, comArray([]), body]));
    if (method === METHOD.request) {
      const [, , , , body, , flags] = params[0];
      if (!/SetInvocation/.test(body)) excel.requests++;
      if (!excel.editing || /SetInvocation/.test(body)) respond(answer(body));
      else if (flags & DELAY_FOR_CELL_EDIT) setTimeout(() => execute(method, params, done), 20);
      else reply(ERROR.editing);
    } else if (method === METHOD.openFile && excel.file) {
      reply(0, comArray([++excel.openFiles, excel.file.length]));
    } else if (method === METHOD.fileSlice) {
      const slice = excel.file.slice(params[1], params[1] + params[2]);
      reply(0, comArray([comArray(slice), slice.length]));
    } else if (method === METHOD.closeFile) {
      excel.openFiles--;
      reply(0);
    } else {
      reply(ERROR.internal);
    }
  }

  const sets = {
    ExcelApi: apiVersion,
    SharedRuntime: "1.1",
    DelayForCellEdit: "1.1",
    CustomFunctions: "1.9",
    CustomFunctionsRuntime: "1.4",
  };
  const facts = {
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    HostFullVersion: "16.0.14332.0",
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 1,
    InitialDisplayMode: closed ? 1 : 2,
    DocUrl: "",
    SolutionRef: "weaklink",
    SolutionToken: "",
    SupportedMatrix: JSON.stringify(sets),
    OfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: parseInt(background.slice(1), 16) }),
    Settings: {
      Read(keys, values) {
        keys.push(...Object.keys(excel.settings));
        values.push(...Object.values(excel.settings));
      },
      Write(keys, values) {
        excel.saves++;
        if (excel.refusesSaves || excel.editing) throw new Error("The settings could not be saved.");
        excel.settings = Object.fromEntries(keys.map((key, i) => [key, values[i]]));
      },
    },
  };
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext() {
      // office.js for the Mac speaks another protocol, so only the platform that it reports is changed.
      if (mac) window.OfficeExt.HostName.Host.getInstance().getPlatform = () => "Mac";
      return Object.fromEntries(Object.entries(facts).map(([name, fact]) => [`Get${name}`, () => fact]));
    },
    RegisterEvent(event, _target, handler, done) {
      handlers[event] = handler;
      setTimeout(() => done(comArray([0])));
    },
    UnregisterEvent: (_event, _target, done) => setTimeout(() => done(comArray([0]))),
    Execute: execute,
  };
};
