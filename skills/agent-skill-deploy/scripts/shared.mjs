// @generated from ../src by `bun skills/agent-skill-deploy/build.ts`. Do not edit.

import { createRequire } from "node:module";
var __create = Object.create;
var __getProtoOf = Object.getPrototypeOf;
var __defProp = Object.defineProperty;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
function __accessProp(key) {
  return this[key];
}
var __toESMCache_node;
var __toESMCache_esm;
var __toESM = (mod, isNodeMode, target) => {
  var canCache = mod != null && typeof mod === "object";
  if (canCache) {
    var cache = isNodeMode ? __toESMCache_node ??= new WeakMap : __toESMCache_esm ??= new WeakMap;
    var cached = cache.get(mod);
    if (cached)
      return cached;
  }
  target = mod != null ? __create(__getProtoOf(mod)) : {};
  const to = isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", { value: mod, enumerable: true }) : target;
  if (mod && typeof mod === "object" || typeof mod === "function") {
    for (let key of __getOwnPropNames(mod))
      if (!__hasOwnProp.call(to, key))
        __defProp(to, key, {
          get: __accessProp.bind(mod, key),
          enumerable: true
        });
  }
  if (canCache)
    cache.set(mod, to);
  return to;
};
var __commonJS = (cb, mod) => () => (mod || cb((mod = { exports: {} }).exports, mod), mod.exports);
var __require = /* @__PURE__ */ createRequire(import.meta.url);

// fastest-levenshtein/mod.js
var require_mod = __commonJS(function(exports) {
  exports.__esModule = true;
  exports.distance = exports.closest = undefined;
  var peq = new Uint32Array(65536);
  var myers_32 = function(a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << n - 1;
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
      peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0;i < m; i++) {
      var eq = peq[b.charCodeAt(i)];
      var xv = eq | mv;
      eq |= (eq & pv) + pv ^ pv;
      mv |= ~(eq | pv);
      pv &= eq;
      if (mv & lst) {
        sc++;
      }
      if (pv & lst) {
        sc--;
      }
      mv = mv << 1 | 1;
      pv = pv << 1 | ~(xv | mv);
      mv &= xv;
    }
    i = n;
    while (i--) {
      peq[a.charCodeAt(i)] = 0;
    }
    return sc;
  };
  var myers_x = function(b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0;i < hsize; i++) {
      phc[i] = -1;
      mhc[i] = 0;
    }
    var j = 0;
    for (;j < vsize - 1; j++) {
      var mv_1 = 0;
      var pv_1 = -1;
      var start_1 = j * 32;
      var vlen_1 = Math.min(32, m) + start_1;
      for (var k = start_1;k < vlen_1; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      for (var i = 0;i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv_1;
        var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
        var ph = mv_1 | ~(xh | pv_1);
        var mh = pv_1 & xh;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv_1 = mh | ~(xv | ph);
        mv_1 = ph & xv;
      }
      for (var k = start_1;k < vlen_1; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start;k < vlen; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0;i < n; i++) {
      var eq = peq[a.charCodeAt(i)];
      var pb = phc[i / 32 | 0] >>> i & 1;
      var mb = mhc[i / 32 | 0] >>> i & 1;
      var xv = eq | mv;
      var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
      var ph = mv | ~(xh | pv);
      var mh = pv & xh;
      score += ph >>> m - 1 & 1;
      score -= mh >>> m - 1 & 1;
      if (ph >>> 31 ^ pb) {
        phc[i / 32 | 0] ^= 1 << i;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i / 32 | 0] ^= 1 << i;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv = mh | ~(xv | ph);
      mv = ph & xv;
    }
    for (var k = start;k < vlen; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
    return score;
  };
  var distance = function(a, b) {
    if (a.length < b.length) {
      var tmp = b;
      b = a;
      a = tmp;
    }
    if (b.length === 0) {
      return a.length;
    }
    if (a.length <= 32) {
      return myers_32(a, b);
    }
    return myers_x(a, b);
  };
  exports.distance = distance;
  var closest = function(str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0;i < arr.length; i++) {
      var dist = distance(str, arr[i]);
      if (dist < min_distance) {
        min_distance = dist;
        min_index = i;
      }
    }
    return arr[min_index];
  };
  exports.closest = closest;
});

// yaml/dist/nodes/identity.js
var require_identity = __commonJS(function(exports) {
  var ALIAS = Symbol.for("yaml.alias");
  var DOC = Symbol.for("yaml.document");
  var MAP = Symbol.for("yaml.map");
  var PAIR = Symbol.for("yaml.pair");
  var SCALAR = Symbol.for("yaml.scalar");
  var SEQ = Symbol.for("yaml.seq");
  var NODE_TYPE = Symbol.for("yaml.node.type");
  var isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
  var isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
  var isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
  var isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
  var isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
  var isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
  function isCollection(node) {
    if (node && typeof node === "object")
      switch (node[NODE_TYPE]) {
        case MAP:
        case SEQ:
          return true;
      }
    return false;
  }
  function isNode(node) {
    if (node && typeof node === "object")
      switch (node[NODE_TYPE]) {
        case ALIAS:
        case MAP:
        case SCALAR:
        case SEQ:
          return true;
      }
    return false;
  }
  var hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
  exports.ALIAS = ALIAS;
  exports.DOC = DOC;
  exports.MAP = MAP;
  exports.NODE_TYPE = NODE_TYPE;
  exports.PAIR = PAIR;
  exports.SCALAR = SCALAR;
  exports.SEQ = SEQ;
  exports.hasAnchor = hasAnchor;
  exports.isAlias = isAlias;
  exports.isCollection = isCollection;
  exports.isDocument = isDocument;
  exports.isMap = isMap;
  exports.isNode = isNode;
  exports.isPair = isPair;
  exports.isScalar = isScalar;
  exports.isSeq = isSeq;
});

// yaml/dist/visit.js
var require_visit = __commonJS(function(exports) {
  var identity = require_identity();
  var BREAK = /* @__PURE__ */ Symbol("break visit");
  var SKIP = /* @__PURE__ */ Symbol("skip children");
  var REMOVE = /* @__PURE__ */ Symbol("remove node");
  function visit(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
      const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
      if (cd === REMOVE)
        node.contents = null;
    } else
      visit_(null, node, visitor_, Object.freeze([]));
  }
  visit.BREAK = BREAK;
  visit.SKIP = SKIP;
  visit.REMOVE = REMOVE;
  function visit_(key, node, visitor, path) {
    const ctrl = callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
      replaceNode(key, path, ctrl);
      return visit_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== "symbol") {
      if (identity.isCollection(node)) {
        path = Object.freeze(path.concat(node));
        for (let i = 0;i < node.items.length; ++i) {
          const ci = visit_(i, node.items[i], visitor, path);
          if (typeof ci === "number")
            i = ci - 1;
          else if (ci === BREAK)
            return BREAK;
          else if (ci === REMOVE) {
            node.items.splice(i, 1);
            i -= 1;
          }
        }
      } else if (identity.isPair(node)) {
        path = Object.freeze(path.concat(node));
        const ck = visit_("key", node.key, visitor, path);
        if (ck === BREAK)
          return BREAK;
        else if (ck === REMOVE)
          node.key = null;
        const cv = visit_("value", node.value, visitor, path);
        if (cv === BREAK)
          return BREAK;
        else if (cv === REMOVE)
          node.value = null;
      }
    }
    return ctrl;
  }
  async function visitAsync(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
      const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
      if (cd === REMOVE)
        node.contents = null;
    } else
      await visitAsync_(null, node, visitor_, Object.freeze([]));
  }
  visitAsync.BREAK = BREAK;
  visitAsync.SKIP = SKIP;
  visitAsync.REMOVE = REMOVE;
  async function visitAsync_(key, node, visitor, path) {
    const ctrl = await callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
      replaceNode(key, path, ctrl);
      return visitAsync_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== "symbol") {
      if (identity.isCollection(node)) {
        path = Object.freeze(path.concat(node));
        for (let i = 0;i < node.items.length; ++i) {
          const ci = await visitAsync_(i, node.items[i], visitor, path);
          if (typeof ci === "number")
            i = ci - 1;
          else if (ci === BREAK)
            return BREAK;
          else if (ci === REMOVE) {
            node.items.splice(i, 1);
            i -= 1;
          }
        }
      } else if (identity.isPair(node)) {
        path = Object.freeze(path.concat(node));
        const ck = await visitAsync_("key", node.key, visitor, path);
        if (ck === BREAK)
          return BREAK;
        else if (ck === REMOVE)
          node.key = null;
        const cv = await visitAsync_("value", node.value, visitor, path);
        if (cv === BREAK)
          return BREAK;
        else if (cv === REMOVE)
          node.value = null;
      }
    }
    return ctrl;
  }
  function initVisitor(visitor) {
    if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
      return Object.assign({
        Alias: visitor.Node,
        Map: visitor.Node,
        Scalar: visitor.Node,
        Seq: visitor.Node
      }, visitor.Value && {
        Map: visitor.Value,
        Scalar: visitor.Value,
        Seq: visitor.Value
      }, visitor.Collection && {
        Map: visitor.Collection,
        Seq: visitor.Collection
      }, visitor);
    }
    return visitor;
  }
  function callVisitor(key, node, visitor, path) {
    if (typeof visitor === "function")
      return visitor(key, node, path);
    if (identity.isMap(node))
      return visitor.Map?.(key, node, path);
    if (identity.isSeq(node))
      return visitor.Seq?.(key, node, path);
    if (identity.isPair(node))
      return visitor.Pair?.(key, node, path);
    if (identity.isScalar(node))
      return visitor.Scalar?.(key, node, path);
    if (identity.isAlias(node))
      return visitor.Alias?.(key, node, path);
    return;
  }
  function replaceNode(key, path, node) {
    const parent = path[path.length - 1];
    if (identity.isCollection(parent)) {
      parent.items[key] = node;
    } else if (identity.isPair(parent)) {
      if (key === "key")
        parent.key = node;
      else
        parent.value = node;
    } else if (identity.isDocument(parent)) {
      parent.contents = node;
    } else {
      const pt = identity.isAlias(parent) ? "alias" : "scalar";
      throw new Error(`Cannot replace node with ${pt} parent`);
    }
  }
  exports.visit = visit;
  exports.visitAsync = visitAsync;
});

// yaml/dist/doc/directives.js
var require_directives = __commonJS(function(exports) {
  var identity = require_identity();
  var visit = require_visit();
  var escapeChars = {
    "!": "%21",
    ",": "%2C",
    "[": "%5B",
    "]": "%5D",
    "{": "%7B",
    "}": "%7D"
  };
  var escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);

  class Directives {
    constructor(yaml, tags) {
      this.docStart = null;
      this.docEnd = false;
      this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
      this.tags = Object.assign({}, Directives.defaultTags, tags);
    }
    clone() {
      const copy = new Directives(this.yaml, this.tags);
      copy.docStart = this.docStart;
      return copy;
    }
    atDocument() {
      const res = new Directives(this.yaml, this.tags);
      switch (this.yaml.version) {
        case "1.1":
          this.atNextDocument = true;
          break;
        case "1.2":
          this.atNextDocument = false;
          this.yaml = {
            explicit: Directives.defaultYaml.explicit,
            version: "1.2"
          };
          this.tags = Object.assign({}, Directives.defaultTags);
          break;
      }
      return res;
    }
    add(line, onError) {
      if (this.atNextDocument) {
        this.yaml = { explicit: Directives.defaultYaml.explicit, version: "1.1" };
        this.tags = Object.assign({}, Directives.defaultTags);
        this.atNextDocument = false;
      }
      const parts = line.trim().split(/[ \t]+/);
      const name = parts.shift();
      switch (name) {
        case "%TAG": {
          if (parts.length !== 2) {
            onError(0, "%TAG directive should contain exactly two parts");
            if (parts.length < 2)
              return false;
          }
          const [handle, prefix] = parts;
          this.tags[handle] = prefix;
          return true;
        }
        case "%YAML": {
          this.yaml.explicit = true;
          if (parts.length !== 1) {
            onError(0, "%YAML directive should contain exactly one part");
            return false;
          }
          const [version] = parts;
          if (version === "1.1" || version === "1.2") {
            this.yaml.version = version;
            return true;
          } else {
            const isValid = /^\d+\.\d+$/.test(version);
            onError(6, `Unsupported YAML version ${version}`, isValid);
            return false;
          }
        }
        default:
          onError(0, `Unknown directive ${name}`, true);
          return false;
      }
    }
    tagName(source, onError) {
      if (source === "!")
        return "!";
      if (source[0] !== "!") {
        onError(`Not a valid tag: ${source}`);
        return null;
      }
      if (source[1] === "<") {
        const verbatim = source.slice(2, -1);
        if (verbatim === "!" || verbatim === "!!") {
          onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
          return null;
        }
        if (source[source.length - 1] !== ">")
          onError("Verbatim tags must end with a >");
        return verbatim;
      }
      const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
      if (!suffix)
        onError(`The ${source} tag has no suffix`);
      const prefix = this.tags[handle];
      if (prefix) {
        try {
          return prefix + decodeURIComponent(suffix);
        } catch (error) {
          onError(String(error));
          return null;
        }
      }
      if (handle === "!")
        return source;
      onError(`Could not resolve tag: ${source}`);
      return null;
    }
    tagString(tag) {
      for (const [handle, prefix] of Object.entries(this.tags)) {
        if (tag.startsWith(prefix))
          return handle + escapeTagName(tag.substring(prefix.length));
      }
      return tag[0] === "!" ? tag : `!<${tag}>`;
    }
    toString(doc) {
      const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
      const tagEntries = Object.entries(this.tags);
      let tagNames;
      if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
        const tags = {};
        visit.visit(doc.contents, (_key, node) => {
          if (identity.isNode(node) && node.tag)
            tags[node.tag] = true;
        });
        tagNames = Object.keys(tags);
      } else
        tagNames = [];
      for (const [handle, prefix] of tagEntries) {
        if (handle === "!!" && prefix === "tag:yaml.org,2002:")
          continue;
        if (!doc || tagNames.some((tn) => tn.startsWith(prefix)))
          lines.push(`%TAG ${handle} ${prefix}`);
      }
      return lines.join(`
`);
    }
  }
  Directives.defaultYaml = { explicit: false, version: "1.2" };
  Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
  exports.Directives = Directives;
});

// yaml/dist/doc/anchors.js
var require_anchors = __commonJS(function(exports) {
  var identity = require_identity();
  var visit = require_visit();
  function anchorIsValid(anchor) {
    if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
      const sa = JSON.stringify(anchor);
      const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
      throw new Error(msg);
    }
    return true;
  }
  function anchorNames(root) {
    const anchors = new Set;
    visit.visit(root, {
      Value(_key, node) {
        if (node.anchor)
          anchors.add(node.anchor);
      }
    });
    return anchors;
  }
  function findNewAnchor(prefix, exclude) {
    for (let i = 1;; ++i) {
      const name = `${prefix}${i}`;
      if (!exclude.has(name))
        return name;
    }
  }
  function createNodeAnchors(doc, prefix) {
    const aliasObjects = [];
    const sourceObjects = new Map;
    let prevAnchors = null;
    return {
      onAnchor: (source) => {
        aliasObjects.push(source);
        prevAnchors ?? (prevAnchors = anchorNames(doc));
        const anchor = findNewAnchor(prefix, prevAnchors);
        prevAnchors.add(anchor);
        return anchor;
      },
      setAnchors: () => {
        for (const source of aliasObjects) {
          const ref = sourceObjects.get(source);
          if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
            ref.node.anchor = ref.anchor;
          } else {
            const error = new Error("Failed to resolve repeated object (this should not happen)");
            error.source = source;
            throw error;
          }
        }
      },
      sourceObjects
    };
  }
  exports.anchorIsValid = anchorIsValid;
  exports.anchorNames = anchorNames;
  exports.createNodeAnchors = createNodeAnchors;
  exports.findNewAnchor = findNewAnchor;
});

// yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJS(function(exports) {
  function applyReviver(reviver, obj, key, val) {
    if (val && typeof val === "object") {
      if (Array.isArray(val)) {
        for (let i = 0, len = val.length;i < len; ++i) {
          const v0 = val[i];
          const v1 = applyReviver(reviver, val, String(i), v0);
          if (v1 === undefined)
            delete val[i];
          else if (v1 !== v0)
            val[i] = v1;
        }
      } else if (val instanceof Map) {
        for (const k of Array.from(val.keys())) {
          const v0 = val.get(k);
          const v1 = applyReviver(reviver, val, k, v0);
          if (v1 === undefined)
            val.delete(k);
          else if (v1 !== v0)
            val.set(k, v1);
        }
      } else if (val instanceof Set) {
        for (const v0 of Array.from(val)) {
          const v1 = applyReviver(reviver, val, v0, v0);
          if (v1 === undefined)
            val.delete(v0);
          else if (v1 !== v0) {
            val.delete(v0);
            val.add(v1);
          }
        }
      } else {
        for (const [k, v0] of Object.entries(val)) {
          const v1 = applyReviver(reviver, val, k, v0);
          if (v1 === undefined)
            delete val[k];
          else if (v1 !== v0)
            val[k] = v1;
        }
      }
    }
    return reviver.call(obj, key, val);
  }
  exports.applyReviver = applyReviver;
});

// yaml/dist/nodes/toJS.js
var require_toJS = __commonJS(function(exports) {
  var identity = require_identity();
  function toJS(value, arg, ctx) {
    if (Array.isArray(value))
      return value.map((v, i) => toJS(v, String(i), ctx));
    if (value && typeof value.toJSON === "function") {
      if (!ctx || !identity.hasAnchor(value))
        return value.toJSON(arg, ctx);
      const data = { aliasCount: 0, count: 1, res: undefined };
      ctx.anchors.set(value, data);
      ctx.onCreate = (res) => {
        data.res = res;
        delete ctx.onCreate;
      };
      const res = value.toJSON(arg, ctx);
      if (ctx.onCreate)
        ctx.onCreate(res);
      return res;
    }
    if (typeof value === "bigint" && !ctx?.keep)
      return Number(value);
    return value;
  }
  exports.toJS = toJS;
});

// yaml/dist/nodes/Node.js
var require_Node = __commonJS(function(exports) {
  var applyReviver = require_applyReviver();
  var identity = require_identity();
  var toJS = require_toJS();

  class NodeBase {
    constructor(type) {
      Object.defineProperty(this, identity.NODE_TYPE, { value: type });
    }
    clone() {
      const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
      if (this.range)
        copy.range = this.range.slice();
      return copy;
    }
    toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
      if (!identity.isDocument(doc))
        throw new TypeError("A document argument is required");
      const ctx = {
        anchors: new Map,
        doc,
        keep: true,
        mapAsMap: mapAsMap === true,
        mapKeyWarned: false,
        maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
      };
      const res = toJS.toJS(this, "", ctx);
      if (typeof onAnchor === "function")
        for (const { count, res } of ctx.anchors.values())
          onAnchor(res, count);
      return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
    }
  }
  exports.NodeBase = NodeBase;
});

// yaml/dist/nodes/Alias.js
var require_Alias = __commonJS(function(exports) {
  var anchors = require_anchors();
  var visit = require_visit();
  var identity = require_identity();
  var Node = require_Node();
  var toJS = require_toJS();

  class Alias extends Node.NodeBase {
    constructor(source) {
      super(identity.ALIAS);
      this.source = source;
      Object.defineProperty(this, "tag", {
        set() {
          throw new Error("Alias nodes cannot have tags");
        }
      });
    }
    resolve(doc, ctx) {
      if (ctx?.maxAliasCount === 0)
        throw new ReferenceError("Alias resolution is disabled");
      let nodes;
      if (ctx?.aliasResolveCache) {
        nodes = ctx.aliasResolveCache;
      } else {
        nodes = [];
        visit.visit(doc, {
          Node: (_key, node) => {
            if (identity.isAlias(node) || identity.hasAnchor(node))
              nodes.push(node);
          }
        });
        if (ctx)
          ctx.aliasResolveCache = nodes;
      }
      let found = undefined;
      for (const node of nodes) {
        if (node === this)
          break;
        if (node.anchor === this.source)
          found = node;
      }
      if (found && ctx) {
        const { anchors, doc, maxAliasCount } = ctx;
        let data = anchors.get(found);
        if (!data) {
          toJS.toJS(found, null, ctx);
          data = anchors.get(found);
        }
        if (data?.res === undefined) {
          const msg = "This should not happen: Alias anchor was not resolved?";
          throw new ReferenceError(msg);
        }
        if (maxAliasCount >= 0) {
          data.count += 1;
          if (data.aliasCount === 0)
            data.aliasCount = getAliasCount(doc, found, anchors);
          if (data.count * data.aliasCount > maxAliasCount) {
            const msg = "Excessive alias count indicates a resource exhaustion attack";
            throw new ReferenceError(msg);
          }
        }
      }
      return found;
    }
    toJSON(_arg, ctx) {
      if (!ctx)
        return { source: this.source };
      const source = this.resolve(ctx.doc, ctx);
      if (!source) {
        const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
        throw new ReferenceError(msg);
      }
      return ctx.anchors.get(source).res;
    }
    toString(ctx, _onComment, _onChompKeep) {
      const src = `*${this.source}`;
      if (ctx) {
        anchors.anchorIsValid(this.source);
        if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new Error(msg);
        }
        if (ctx.implicitKey)
          return `${src} `;
      }
      return src;
    }
  }
  function getAliasCount(doc, node, anchors) {
    if (identity.isAlias(node)) {
      const source = node.resolve(doc);
      const anchor = anchors && source && anchors.get(source);
      return anchor ? anchor.count * anchor.aliasCount : 0;
    } else if (identity.isCollection(node)) {
      let count = 0;
      for (const item of node.items) {
        const c = getAliasCount(doc, item, anchors);
        if (c > count)
          count = c;
      }
      return count;
    } else if (identity.isPair(node)) {
      const kc = getAliasCount(doc, node.key, anchors);
      const vc = getAliasCount(doc, node.value, anchors);
      return Math.max(kc, vc);
    }
    return 1;
  }
  exports.Alias = Alias;
});

// yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJS(function(exports) {
  var identity = require_identity();
  var Node = require_Node();
  var toJS = require_toJS();
  var isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";

  class Scalar extends Node.NodeBase {
    constructor(value) {
      super(identity.SCALAR);
      this.value = value;
    }
    toJSON(arg, ctx) {
      return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
    }
    toString() {
      return String(this.value);
    }
  }
  Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
  Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
  Scalar.PLAIN = "PLAIN";
  Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
  Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
  exports.Scalar = Scalar;
  exports.isScalarValue = isScalarValue;
});

// yaml/dist/doc/createNode.js
var require_createNode = __commonJS(function(exports) {
  var Alias = require_Alias();
  var identity = require_identity();
  var Scalar = require_Scalar();
  var defaultTagPrefix = "tag:yaml.org,2002:";
  function findTagObject(value, tagName, tags) {
    if (tagName) {
      const match = tags.filter((t) => t.tag === tagName);
      const tagObj = match.find((t) => !t.format) ?? match[0];
      if (!tagObj)
        throw new Error(`Tag ${tagName} not found`);
      return tagObj;
    }
    return tags.find((t) => t.identify?.(value) && !t.format);
  }
  function createNode(value, tagName, ctx) {
    if (identity.isDocument(value))
      value = value.contents;
    if (identity.isNode(value))
      return value;
    if (identity.isPair(value)) {
      const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
      map.items.push(value);
      return map;
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) {
      value = value.valueOf();
    }
    const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
    let ref = undefined;
    if (aliasDuplicateObjects && value && typeof value === "object") {
      ref = sourceObjects.get(value);
      if (ref) {
        ref.anchor ?? (ref.anchor = onAnchor(value));
        return new Alias.Alias(ref.anchor);
      } else {
        ref = { anchor: null, node: null };
        sourceObjects.set(value, ref);
      }
    }
    if (tagName?.startsWith("!!"))
      tagName = defaultTagPrefix + tagName.slice(2);
    let tagObj = findTagObject(value, tagName, schema.tags);
    if (!tagObj) {
      if (value && typeof value.toJSON === "function") {
        value = value.toJSON();
      }
      if (!value || typeof value !== "object") {
        const node = new Scalar.Scalar(value);
        if (ref)
          ref.node = node;
        return node;
      }
      tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
    }
    if (onTagObj) {
      onTagObj(tagObj);
      delete ctx.onTagObj;
    }
    const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
    if (tagName)
      node.tag = tagName;
    else if (!tagObj.default)
      node.tag = tagObj.tag;
    if (ref)
      ref.node = node;
    return node;
  }
  exports.createNode = createNode;
});

// yaml/dist/nodes/Collection.js
var require_Collection = __commonJS(function(exports) {
  var createNode = require_createNode();
  var identity = require_identity();
  var Node = require_Node();
  function collectionFromPath(schema, path, value) {
    let v = value;
    for (let i = path.length - 1;i >= 0; --i) {
      const k = path[i];
      if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
        const a = [];
        a[k] = v;
        v = a;
      } else {
        v = new Map([[k, v]]);
      }
    }
    return createNode.createNode(v, undefined, {
      aliasDuplicateObjects: false,
      keepUndefined: false,
      onAnchor: () => {
        throw new Error("This should not happen, please report a bug.");
      },
      schema,
      sourceObjects: new Map
    });
  }
  var isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;

  class Collection extends Node.NodeBase {
    constructor(type, schema) {
      super(type);
      Object.defineProperty(this, "schema", {
        value: schema,
        configurable: true,
        enumerable: false,
        writable: true
      });
    }
    clone(schema) {
      const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
      if (schema)
        copy.schema = schema;
      copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
      if (this.range)
        copy.range = this.range.slice();
      return copy;
    }
    addIn(path, value) {
      if (isEmptyPath(path))
        this.add(value);
      else {
        const [key, ...rest] = path;
        const node = this.get(key, true);
        if (identity.isCollection(node))
          node.addIn(rest, value);
        else if (node === undefined && this.schema)
          this.set(key, collectionFromPath(this.schema, rest, value));
        else
          throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
      }
    }
    deleteIn(path) {
      const [key, ...rest] = path;
      if (rest.length === 0)
        return this.delete(key);
      const node = this.get(key, true);
      if (identity.isCollection(node))
        return node.deleteIn(rest);
      else
        throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
    getIn(path, keepScalar) {
      const [key, ...rest] = path;
      const node = this.get(key, true);
      if (rest.length === 0)
        return !keepScalar && identity.isScalar(node) ? node.value : node;
      else
        return identity.isCollection(node) ? node.getIn(rest, keepScalar) : undefined;
    }
    hasAllNullValues(allowScalar) {
      return this.items.every((node) => {
        if (!identity.isPair(node))
          return false;
        const n = node.value;
        return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
      });
    }
    hasIn(path) {
      const [key, ...rest] = path;
      if (rest.length === 0)
        return this.has(key);
      const node = this.get(key, true);
      return identity.isCollection(node) ? node.hasIn(rest) : false;
    }
    setIn(path, value) {
      const [key, ...rest] = path;
      if (rest.length === 0) {
        this.set(key, value);
      } else {
        const node = this.get(key, true);
        if (identity.isCollection(node))
          node.setIn(rest, value);
        else if (node === undefined && this.schema)
          this.set(key, collectionFromPath(this.schema, rest, value));
        else
          throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
      }
    }
  }
  exports.Collection = Collection;
  exports.collectionFromPath = collectionFromPath;
  exports.isEmptyPath = isEmptyPath;
});

// yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJS(function(exports) {
  var stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
  function indentComment(comment, indent) {
    if (/^\n+$/.test(comment))
      return comment.substring(1);
    return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
  }
  var lineComment = (str, indent, comment) => str.endsWith(`
`) ? indentComment(comment, indent) : comment.includes(`
`) ? `
` + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
  exports.indentComment = indentComment;
  exports.lineComment = lineComment;
  exports.stringifyComment = stringifyComment;
});

// yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJS(function(exports) {
  var FOLD_FLOW = "flow";
  var FOLD_BLOCK = "block";
  var FOLD_QUOTED = "quoted";
  function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
    if (!lineWidth || lineWidth < 0)
      return text;
    if (lineWidth < minContentWidth)
      minContentWidth = 0;
    const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
    if (text.length <= endStep)
      return text;
    const folds = [];
    const escapedFolds = {};
    let end = lineWidth - indent.length;
    if (typeof indentAtStart === "number") {
      if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
        folds.push(0);
      else
        end = lineWidth - indentAtStart;
    }
    let split = undefined;
    let prev = undefined;
    let overflow = false;
    let i = -1;
    let escStart = -1;
    let escEnd = -1;
    if (mode === FOLD_BLOCK) {
      i = consumeMoreIndentedLines(text, i, indent.length);
      if (i !== -1)
        end = i + endStep;
    }
    for (let ch;ch = text[i += 1]; ) {
      if (mode === FOLD_QUOTED && ch === "\\") {
        escStart = i;
        switch (text[i + 1]) {
          case "x":
            i += 3;
            break;
          case "u":
            i += 5;
            break;
          case "U":
            i += 9;
            break;
          default:
            i += 1;
        }
        escEnd = i;
      }
      if (ch === `
`) {
        if (mode === FOLD_BLOCK)
          i = consumeMoreIndentedLines(text, i, indent.length);
        end = i + indent.length + endStep;
        split = undefined;
      } else {
        if (ch === " " && prev && prev !== " " && prev !== `
` && prev !== "\t") {
          const next = text[i + 1];
          if (next && next !== " " && next !== `
` && next !== "\t")
            split = i;
        }
        if (i >= end) {
          if (split) {
            folds.push(split);
            end = split + endStep;
            split = undefined;
          } else if (mode === FOLD_QUOTED) {
            while (prev === " " || prev === "\t") {
              prev = ch;
              ch = text[i += 1];
              overflow = true;
            }
            const j = i > escEnd + 1 ? i - 2 : escStart - 1;
            if (escapedFolds[j])
              return text;
            folds.push(j);
            escapedFolds[j] = true;
            end = j + endStep;
            split = undefined;
          } else {
            overflow = true;
          }
        }
      }
      prev = ch;
    }
    if (overflow && onOverflow)
      onOverflow();
    if (folds.length === 0)
      return text;
    if (onFold)
      onFold();
    let res = text.slice(0, folds[0]);
    for (let i = 0;i < folds.length; ++i) {
      const fold = folds[i];
      const end = folds[i + 1] || text.length;
      if (fold === 0)
        res = `
${indent}${text.slice(0, end)}`;
      else {
        if (mode === FOLD_QUOTED && escapedFolds[fold])
          res += `${text[fold]}\\`;
        res += `
${indent}${text.slice(fold + 1, end)}`;
      }
    }
    return res;
  }
  function consumeMoreIndentedLines(text, i, indent) {
    let end = i;
    let start = i + 1;
    let ch = text[start];
    while (ch === " " || ch === "\t") {
      if (i < start + indent) {
        ch = text[++i];
      } else {
        do {
          ch = text[++i];
        } while (ch && ch !== `
`);
        end = i;
        start = i + 1;
        ch = text[start];
      }
    }
    return end;
  }
  exports.FOLD_BLOCK = FOLD_BLOCK;
  exports.FOLD_FLOW = FOLD_FLOW;
  exports.FOLD_QUOTED = FOLD_QUOTED;
  exports.foldFlowLines = foldFlowLines;
});

// yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var foldFlowLines = require_foldFlowLines();
  var getFoldOptions = (ctx, isBlock) => ({
    indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
    lineWidth: ctx.options.lineWidth,
    minContentWidth: ctx.options.minContentWidth
  });
  var containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
  function lineLengthOverLimit(str, lineWidth, indentLength) {
    if (!lineWidth || lineWidth < 0)
      return false;
    const limit = lineWidth - indentLength;
    const strLen = str.length;
    if (strLen <= limit)
      return false;
    for (let i = 0, start = 0;i < strLen; ++i) {
      if (str[i] === `
`) {
        if (i - start > limit)
          return true;
        start = i + 1;
        if (strLen - start <= limit)
          return false;
      }
    }
    return true;
  }
  function doubleQuotedString(value, ctx) {
    const json = JSON.stringify(value);
    if (ctx.options.doubleQuotedAsJSON)
      return json;
    const { implicitKey } = ctx;
    const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
    const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
    let str = "";
    let start = 0;
    for (let i = 0, ch = json[i];ch; ch = json[++i]) {
      if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
        str += json.slice(start, i) + "\\ ";
        i += 1;
        start = i;
        ch = "\\";
      }
      if (ch === "\\")
        switch (json[i + 1]) {
          case "u":
            {
              str += json.slice(start, i);
              const code = json.substr(i + 2, 4);
              switch (code) {
                case "0000":
                  str += "\\0";
                  break;
                case "0007":
                  str += "\\a";
                  break;
                case "000b":
                  str += "\\v";
                  break;
                case "001b":
                  str += "\\e";
                  break;
                case "0085":
                  str += "\\N";
                  break;
                case "00a0":
                  str += "\\_";
                  break;
                case "2028":
                  str += "\\L";
                  break;
                case "2029":
                  str += "\\P";
                  break;
                default:
                  if (code.substr(0, 2) === "00")
                    str += "\\x" + code.substr(2);
                  else
                    str += json.substr(i, 6);
              }
              i += 5;
              start = i + 1;
            }
            break;
          case "n":
            if (implicitKey || json[i + 2] === '"' || json.length < minMultiLineLength) {
              i += 1;
            } else {
              str += json.slice(start, i) + `

`;
              while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== '"') {
                str += `
`;
                i += 2;
              }
              str += indent;
              if (json[i + 2] === " ")
                str += "\\";
              i += 1;
              start = i + 1;
            }
            break;
          default:
            i += 1;
        }
    }
    str = start ? str + json.slice(start) : json;
    return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
  }
  function singleQuotedString(value, ctx) {
    if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes(`
`) || /[ \t]\n|\n[ \t]/.test(value))
      return doubleQuotedString(value, ctx);
    const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
    const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
    return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
  }
  function quotedString(value, ctx) {
    const { singleQuote } = ctx.options;
    let qs;
    if (singleQuote === false)
      qs = doubleQuotedString;
    else {
      const hasDouble = value.includes('"');
      const hasSingle = value.includes("'");
      if (hasDouble && !hasSingle)
        qs = singleQuotedString;
      else if (hasSingle && !hasDouble)
        qs = doubleQuotedString;
      else
        qs = singleQuote ? singleQuotedString : doubleQuotedString;
    }
    return qs(value, ctx);
  }
  var blockEndNewlines;
  try {
    blockEndNewlines = new RegExp(`(^|(?<!
))
+(?!
|$)`, "g");
  } catch {
    blockEndNewlines = /\n+(?!\n|$)/g;
  }
  function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
    const { blockQuote, commentString, lineWidth } = ctx.options;
    if (!blockQuote || /\n[\t ]+$/.test(value)) {
      return quotedString(value, ctx);
    }
    const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
    const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
    if (!value)
      return literal ? `|
` : `>
`;
    let chomp;
    let endStart;
    for (endStart = value.length;endStart > 0; --endStart) {
      const ch = value[endStart - 1];
      if (ch !== `
` && ch !== "\t" && ch !== " ")
        break;
    }
    let end = value.substring(endStart);
    const endNlPos = end.indexOf(`
`);
    if (endNlPos === -1) {
      chomp = "-";
    } else if (value === end || endNlPos !== end.length - 1) {
      chomp = "+";
      if (onChompKeep)
        onChompKeep();
    } else {
      chomp = "";
    }
    if (end) {
      value = value.slice(0, -end.length);
      if (end[end.length - 1] === `
`)
        end = end.slice(0, -1);
      end = end.replace(blockEndNewlines, `$&${indent}`);
    }
    let startWithSpace = false;
    let startEnd;
    let startNlPos = -1;
    for (startEnd = 0;startEnd < value.length; ++startEnd) {
      const ch = value[startEnd];
      if (ch === " ")
        startWithSpace = true;
      else if (ch === `
`)
        startNlPos = startEnd;
      else
        break;
    }
    let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
    if (start) {
      value = value.substring(start.length);
      start = start.replace(/\n+/g, `$&${indent}`);
    }
    const indentSize = indent ? "2" : "1";
    let header = (startWithSpace ? indentSize : "") + chomp;
    if (comment) {
      header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
      if (onComment)
        onComment();
    }
    if (!literal) {
      const foldedValue = value.replace(/\n+/g, `
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
      let literalFallback = false;
      const foldOptions = getFoldOptions(ctx, true);
      if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) {
        foldOptions.onOverflow = () => {
          literalFallback = true;
        };
      }
      const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
      if (!literalFallback)
        return `>${header}
${indent}${body}`;
    }
    value = value.replace(/\n+/g, `$&${indent}`);
    return `|${header}
${indent}${start}${value}${end}`;
  }
  function plainString(item, ctx, onComment, onChompKeep) {
    const { type, value } = item;
    const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
    if (implicitKey && value.includes(`
`) || inFlow && /[[\]{},]/.test(value)) {
      return quotedString(value, ctx);
    }
    if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
      return implicitKey || inFlow || !value.includes(`
`) ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
    }
    if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes(`
`)) {
      return blockString(item, ctx, onComment, onChompKeep);
    }
    if (containsDocumentMarker(value)) {
      if (indent === "") {
        ctx.forceBlockIndent = true;
        return blockString(item, ctx, onComment, onChompKeep);
      } else if (implicitKey && indent === indentStep) {
        return quotedString(value, ctx);
      }
    }
    const str = value.replace(/\n+/g, `$&
${indent}`);
    if (actualString) {
      const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
      const { compat, tags } = ctx.doc.schema;
      if (tags.some(test) || compat?.some(test))
        return quotedString(value, ctx);
    }
    return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
  }
  function stringifyString(item, ctx, onComment, onChompKeep) {
    const { implicitKey, inFlow } = ctx;
    const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
    let { type } = item;
    if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
      if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
        type = Scalar.Scalar.QUOTE_DOUBLE;
    }
    const _stringify = (_type) => {
      switch (_type) {
        case Scalar.Scalar.BLOCK_FOLDED:
        case Scalar.Scalar.BLOCK_LITERAL:
          return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
        case Scalar.Scalar.QUOTE_DOUBLE:
          return doubleQuotedString(ss.value, ctx);
        case Scalar.Scalar.QUOTE_SINGLE:
          return singleQuotedString(ss.value, ctx);
        case Scalar.Scalar.PLAIN:
          return plainString(ss, ctx, onComment, onChompKeep);
        default:
          return null;
      }
    };
    let res = _stringify(type);
    if (res === null) {
      const { defaultKeyType, defaultStringType } = ctx.options;
      const t = implicitKey && defaultKeyType || defaultStringType;
      res = _stringify(t);
      if (res === null)
        throw new Error(`Unsupported default string type ${t}`);
    }
    return res;
  }
  exports.stringifyString = stringifyString;
});

// yaml/dist/stringify/stringify.js
var require_stringify = __commonJS(function(exports) {
  var anchors = require_anchors();
  var identity = require_identity();
  var stringifyComment = require_stringifyComment();
  var stringifyString = require_stringifyString();
  function createStringifyContext(doc, options) {
    const opt = Object.assign({
      blockQuote: true,
      commentString: stringifyComment.stringifyComment,
      defaultKeyType: null,
      defaultStringType: "PLAIN",
      directives: null,
      doubleQuotedAsJSON: false,
      doubleQuotedMinMultiLineLength: 40,
      falseStr: "false",
      flowCollectionPadding: true,
      indentSeq: true,
      lineWidth: 80,
      minContentWidth: 20,
      nullStr: "null",
      simpleKeys: false,
      singleQuote: null,
      trailingComma: false,
      trueStr: "true",
      verifyAliasOrder: true
    }, doc.schema.toStringOptions, options);
    let inFlow;
    switch (opt.collectionStyle) {
      case "block":
        inFlow = false;
        break;
      case "flow":
        inFlow = true;
        break;
      default:
        inFlow = null;
    }
    return {
      anchors: new Set,
      doc,
      flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
      indent: "",
      indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
      inFlow,
      options: opt
    };
  }
  function getTagObject(tags, item) {
    if (item.tag) {
      const match = tags.filter((t) => t.tag === item.tag);
      if (match.length > 0)
        return match.find((t) => t.format === item.format) ?? match[0];
    }
    let tagObj = undefined;
    let obj;
    if (identity.isScalar(item)) {
      obj = item.value;
      let match = tags.filter((t) => t.identify?.(obj));
      if (match.length > 1) {
        const testMatch = match.filter((t) => t.test);
        if (testMatch.length > 0)
          match = testMatch;
      }
      tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
    } else {
      obj = item;
      tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
    }
    if (!tagObj) {
      const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
      throw new Error(`Tag not resolved for ${name} value`);
    }
    return tagObj;
  }
  function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
    if (!doc.directives)
      return "";
    const props = [];
    const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
    if (anchor && anchors.anchorIsValid(anchor)) {
      anchors$1.add(anchor);
      props.push(`&${anchor}`);
    }
    const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
    if (tag)
      props.push(doc.directives.tagString(tag));
    return props.join(" ");
  }
  function stringify(item, ctx, onComment, onChompKeep) {
    if (identity.isPair(item))
      return item.toString(ctx, onComment, onChompKeep);
    if (identity.isAlias(item)) {
      if (ctx.doc.directives)
        return item.toString(ctx);
      if (ctx.resolvedAliases?.has(item)) {
        throw new TypeError(`Cannot stringify circular structure without alias nodes`);
      } else {
        if (ctx.resolvedAliases)
          ctx.resolvedAliases.add(item);
        else
          ctx.resolvedAliases = new Set([item]);
        item = item.resolve(ctx.doc);
      }
    }
    let tagObj = undefined;
    const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
    tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
    const props = stringifyProps(node, tagObj, ctx);
    if (props.length > 0)
      ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
    const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
    if (!props)
      return str;
    return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
  }
  exports.createStringifyContext = createStringifyContext;
  exports.stringify = stringify;
});

// yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJS(function(exports) {
  var identity = require_identity();
  var Scalar = require_Scalar();
  var stringify = require_stringify();
  var stringifyComment = require_stringifyComment();
  function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
    const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
    let keyComment = identity.isNode(key) && key.comment || null;
    if (simpleKeys) {
      if (keyComment) {
        throw new Error("With simple keys, key nodes cannot have comments");
      }
      if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") {
        const msg = "With simple keys, collection cannot be used as a key value";
        throw new Error(msg);
      }
    }
    let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
    ctx = Object.assign({}, ctx, {
      allNullValues: false,
      implicitKey: !explicitKey && (simpleKeys || !allNullValues),
      indent: indent + indentStep
    });
    let keyCommentDone = false;
    let chompKeep = false;
    let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
    if (!explicitKey && !ctx.inFlow && str.length > 1024) {
      if (simpleKeys)
        throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
      explicitKey = true;
    }
    if (ctx.inFlow) {
      if (allNullValues || value == null) {
        if (keyCommentDone && onComment)
          onComment();
        return str === "" ? "?" : explicitKey ? `? ${str}` : str;
      }
    } else if (allNullValues && !simpleKeys || value == null && explicitKey) {
      str = `? ${str}`;
      if (keyComment && !keyCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
      } else if (chompKeep && onChompKeep)
        onChompKeep();
      return str;
    }
    if (keyCommentDone)
      keyComment = null;
    if (explicitKey) {
      if (keyComment)
        str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
      str = `? ${str}
${indent}:`;
    } else {
      str = `${str}:`;
      if (keyComment)
        str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
    }
    let vsb, vcb, valueComment;
    if (identity.isNode(value)) {
      vsb = !!value.spaceBefore;
      vcb = value.commentBefore;
      valueComment = value.comment;
    } else {
      vsb = false;
      vcb = null;
      valueComment = null;
      if (value && typeof value === "object")
        value = doc.createNode(value);
    }
    ctx.implicitKey = false;
    if (!explicitKey && !keyComment && identity.isScalar(value))
      ctx.indentAtStart = str.length + 1;
    chompKeep = false;
    if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) {
      ctx.indent = ctx.indent.substring(2);
    }
    let valueCommentDone = false;
    const valueStr = stringify.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
    let ws = " ";
    if (keyComment || vsb || vcb) {
      ws = vsb ? `
` : "";
      if (vcb) {
        const cs = commentString(vcb);
        ws += `
${stringifyComment.indentComment(cs, ctx.indent)}`;
      }
      if (valueStr === "" && !ctx.inFlow) {
        if (ws === `
` && valueComment)
          ws = `

`;
      } else {
        ws += `
${ctx.indent}`;
      }
    } else if (!explicitKey && identity.isCollection(value)) {
      const vs0 = valueStr[0];
      const nl0 = valueStr.indexOf(`
`);
      const hasNewline = nl0 !== -1;
      const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
      if (hasNewline || !flow) {
        let hasPropsLine = false;
        if (hasNewline && (vs0 === "&" || vs0 === "!")) {
          let sp0 = valueStr.indexOf(" ");
          if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
            sp0 = valueStr.indexOf(" ", sp0 + 1);
          }
          if (sp0 === -1 || nl0 < sp0)
            hasPropsLine = true;
        }
        if (!hasPropsLine)
          ws = `
${ctx.indent}`;
      }
    } else if (valueStr === "" || valueStr[0] === `
`) {
      ws = "";
    }
    str += ws + valueStr;
    if (ctx.inFlow) {
      if (valueCommentDone && onComment)
        onComment();
    } else if (valueComment && !valueCommentDone) {
      str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
    } else if (chompKeep && onChompKeep) {
      onChompKeep();
    }
    return str;
  }
  exports.stringifyPair = stringifyPair;
});

// yaml/dist/log.js
var require_log = __commonJS(function(exports) {
  var node_process = __require("process");
  function debug(logLevel, ...messages) {
    if (logLevel === "debug")
      console.log(...messages);
  }
  function warn(logLevel, warning) {
    if (logLevel === "debug" || logLevel === "warn") {
      if (typeof node_process.emitWarning === "function")
        node_process.emitWarning(warning);
      else
        console.warn(warning);
    }
  }
  exports.debug = debug;
  exports.warn = warn;
});

// yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJS(function(exports) {
  var identity = require_identity();
  var Scalar = require_Scalar();
  var MERGE_KEY = "<<";
  var merge = {
    identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
    default: "key",
    tag: "tag:yaml.org,2002:merge",
    test: /^<<$/,
    resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
      addToJSMap: addMergeToJSMap
    }),
    stringify: () => MERGE_KEY
  };
  var isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
  function addMergeToJSMap(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (identity.isSeq(source))
      for (const it of source.items)
        mergeValue(ctx, map, it);
    else if (Array.isArray(source))
      for (const it of source)
        mergeValue(ctx, map, it);
    else
      mergeValue(ctx, map, source);
  }
  function mergeValue(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (!identity.isMap(source))
      throw new Error("Merge sources must be maps or map aliases");
    const srcMap = source.toJSON(null, ctx, Map);
    for (const [key, value] of srcMap) {
      if (map instanceof Map) {
        if (!map.has(key))
          map.set(key, value);
      } else if (map instanceof Set) {
        map.add(key);
      } else if (!Object.prototype.hasOwnProperty.call(map, key)) {
        Object.defineProperty(map, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true
        });
      }
    }
    return map;
  }
  function resolveAliasValue(ctx, value) {
    return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
  }
  exports.addMergeToJSMap = addMergeToJSMap;
  exports.isMergeKey = isMergeKey;
  exports.merge = merge;
});

// yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJS(function(exports) {
  var log = require_log();
  var merge = require_merge();
  var stringify = require_stringify();
  var identity = require_identity();
  var toJS = require_toJS();
  function addPairToJSMap(ctx, map, { key, value }) {
    if (identity.isNode(key) && key.addToJSMap)
      key.addToJSMap(ctx, map, value);
    else if (merge.isMergeKey(ctx, key))
      merge.addMergeToJSMap(ctx, map, value);
    else {
      const jsKey = toJS.toJS(key, "", ctx);
      if (map instanceof Map) {
        map.set(jsKey, toJS.toJS(value, jsKey, ctx));
      } else if (map instanceof Set) {
        map.add(jsKey);
      } else {
        const stringKey = stringifyKey(key, jsKey, ctx);
        const jsValue = toJS.toJS(value, stringKey, ctx);
        if (stringKey in map)
          Object.defineProperty(map, stringKey, {
            value: jsValue,
            writable: true,
            enumerable: true,
            configurable: true
          });
        else
          map[stringKey] = jsValue;
      }
    }
    return map;
  }
  function stringifyKey(key, jsKey, ctx) {
    if (jsKey === null)
      return "";
    if (typeof jsKey !== "object")
      return String(jsKey);
    if (identity.isNode(key) && ctx?.doc) {
      const strCtx = stringify.createStringifyContext(ctx.doc, {});
      strCtx.anchors = new Set;
      for (const node of ctx.anchors.keys())
        strCtx.anchors.add(node.anchor);
      strCtx.inFlow = true;
      strCtx.inStringifyKey = true;
      const strKey = key.toString(strCtx);
      if (!ctx.mapKeyWarned) {
        let jsonStr = JSON.stringify(strKey);
        if (jsonStr.length > 40)
          jsonStr = jsonStr.substring(0, 36) + '..."';
        log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
        ctx.mapKeyWarned = true;
      }
      return strKey;
    }
    return JSON.stringify(jsKey);
  }
  exports.addPairToJSMap = addPairToJSMap;
});

// yaml/dist/nodes/Pair.js
var require_Pair = __commonJS(function(exports) {
  var createNode = require_createNode();
  var stringifyPair = require_stringifyPair();
  var addPairToJSMap = require_addPairToJSMap();
  var identity = require_identity();
  function createPair(key, value, ctx) {
    const k = createNode.createNode(key, undefined, ctx);
    const v = createNode.createNode(value, undefined, ctx);
    return new Pair(k, v);
  }

  class Pair {
    constructor(key, value = null) {
      Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
      this.key = key;
      this.value = value;
    }
    clone(schema) {
      let { key, value } = this;
      if (identity.isNode(key))
        key = key.clone(schema);
      if (identity.isNode(value))
        value = value.clone(schema);
      return new Pair(key, value);
    }
    toJSON(_, ctx) {
      const pair = ctx?.mapAsMap ? new Map : {};
      return addPairToJSMap.addPairToJSMap(ctx, pair, this);
    }
    toString(ctx, onComment, onChompKeep) {
      return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
    }
  }
  exports.Pair = Pair;
  exports.createPair = createPair;
});

// yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJS(function(exports) {
  var identity = require_identity();
  var stringify = require_stringify();
  var stringifyComment = require_stringifyComment();
  function stringifyCollection(collection, ctx, options) {
    const flow = ctx.inFlow ?? collection.flow;
    const stringify = flow ? stringifyFlowCollection : stringifyBlockCollection;
    return stringify(collection, ctx, options);
  }
  function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
    const { indent, options: { commentString } } = ctx;
    const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
    let chompKeep = false;
    const lines = [];
    for (let i = 0;i < items.length; ++i) {
      const item = items[i];
      let comment = null;
      if (identity.isNode(item)) {
        if (!chompKeep && item.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
        if (item.comment)
          comment = item.comment;
      } else if (identity.isPair(item)) {
        const ik = identity.isNode(item.key) ? item.key : null;
        if (ik) {
          if (!chompKeep && ik.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
        }
      }
      chompKeep = false;
      let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = true);
      if (comment)
        str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
      if (chompKeep && comment)
        chompKeep = false;
      lines.push(blockItemPrefix + str);
    }
    let str;
    if (lines.length === 0) {
      str = flowChars.start + flowChars.end;
    } else {
      str = lines[0];
      for (let i = 1;i < lines.length; ++i) {
        const line = lines[i];
        str += line ? `
${indent}${line}` : `
`;
      }
    }
    if (comment) {
      str += `
` + stringifyComment.indentComment(commentString(comment), indent);
      if (onComment)
        onComment();
    } else if (chompKeep && onChompKeep)
      onChompKeep();
    return str;
  }
  function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
    const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
    itemIndent += indentStep;
    const itemCtx = Object.assign({}, ctx, {
      indent: itemIndent,
      inFlow: true,
      type: null
    });
    let reqNewline = false;
    let linesAtValue = 0;
    const lines = [];
    for (let i = 0;i < items.length; ++i) {
      const item = items[i];
      let comment = null;
      if (identity.isNode(item)) {
        if (item.spaceBefore)
          lines.push("");
        addCommentBefore(ctx, lines, item.commentBefore, false);
        if (item.comment)
          comment = item.comment;
      } else if (identity.isPair(item)) {
        const ik = identity.isNode(item.key) ? item.key : null;
        if (ik) {
          if (ik.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, ik.commentBefore, false);
          if (ik.comment)
            reqNewline = true;
        }
        const iv = identity.isNode(item.value) ? item.value : null;
        if (iv) {
          if (iv.comment)
            comment = iv.comment;
          if (iv.commentBefore)
            reqNewline = true;
        } else if (item.value == null && ik?.comment) {
          comment = ik.comment;
        }
      }
      if (comment)
        reqNewline = true;
      let str = stringify.stringify(item, itemCtx, () => comment = null);
      reqNewline || (reqNewline = lines.length > linesAtValue || str.includes(`
`));
      if (i < items.length - 1) {
        str += ",";
      } else if (ctx.options.trailingComma) {
        if (ctx.options.lineWidth > 0) {
          reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
        }
        if (reqNewline) {
          str += ",";
        }
      }
      if (comment)
        str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
      lines.push(str);
      linesAtValue = lines.length;
    }
    const { start, end } = flowChars;
    if (lines.length === 0) {
      return start + end;
    } else {
      if (!reqNewline) {
        const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
        reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
      }
      if (reqNewline) {
        let str = start;
        for (const line of lines)
          str += line ? `
${indentStep}${indent}${line}` : `
`;
        return `${str}
${indent}${end}`;
      } else {
        return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
      }
    }
  }
  function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
    if (comment && chompKeep)
      comment = comment.replace(/^\n+/, "");
    if (comment) {
      const ic = stringifyComment.indentComment(commentString(comment), indent);
      lines.push(ic.trimStart());
    }
  }
  exports.stringifyCollection = stringifyCollection;
});

// yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJS(function(exports) {
  var stringifyCollection = require_stringifyCollection();
  var addPairToJSMap = require_addPairToJSMap();
  var Collection = require_Collection();
  var identity = require_identity();
  var Pair = require_Pair();
  var Scalar = require_Scalar();
  function findPair(items, key) {
    const k = identity.isScalar(key) ? key.value : key;
    for (const it of items) {
      if (identity.isPair(it)) {
        if (it.key === key || it.key === k)
          return it;
        if (identity.isScalar(it.key) && it.key.value === k)
          return it;
      }
    }
    return;
  }

  class YAMLMap extends Collection.Collection {
    static get tagName() {
      return "tag:yaml.org,2002:map";
    }
    constructor(schema) {
      super(identity.MAP, schema);
      this.items = [];
    }
    static from(schema, obj, ctx) {
      const { keepUndefined, replacer } = ctx;
      const map = new this(schema);
      const add = (key, value) => {
        if (typeof replacer === "function")
          value = replacer.call(obj, key, value);
        else if (Array.isArray(replacer) && !replacer.includes(key))
          return;
        if (value !== undefined || keepUndefined)
          map.items.push(Pair.createPair(key, value, ctx));
      };
      if (obj instanceof Map) {
        for (const [key, value] of obj)
          add(key, value);
      } else if (obj && typeof obj === "object") {
        for (const key of Object.keys(obj))
          add(key, obj[key]);
      }
      if (typeof schema.sortMapEntries === "function") {
        map.items.sort(schema.sortMapEntries);
      }
      return map;
    }
    add(pair, overwrite) {
      let _pair;
      if (identity.isPair(pair))
        _pair = pair;
      else if (!pair || typeof pair !== "object" || !("key" in pair)) {
        _pair = new Pair.Pair(pair, pair?.value);
      } else
        _pair = new Pair.Pair(pair.key, pair.value);
      const prev = findPair(this.items, _pair.key);
      const sortEntries = this.schema?.sortMapEntries;
      if (prev) {
        if (!overwrite)
          throw new Error(`Key ${_pair.key} already set`);
        if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
          prev.value.value = _pair.value;
        else
          prev.value = _pair.value;
      } else if (sortEntries) {
        const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
        if (i === -1)
          this.items.push(_pair);
        else
          this.items.splice(i, 0, _pair);
      } else {
        this.items.push(_pair);
      }
    }
    delete(key) {
      const it = findPair(this.items, key);
      if (!it)
        return false;
      const del = this.items.splice(this.items.indexOf(it), 1);
      return del.length > 0;
    }
    get(key, keepScalar) {
      const it = findPair(this.items, key);
      const node = it?.value;
      return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? undefined;
    }
    has(key) {
      return !!findPair(this.items, key);
    }
    set(key, value) {
      this.add(new Pair.Pair(key, value), true);
    }
    toJSON(_, ctx, Type) {
      const map = Type ? new Type : ctx?.mapAsMap ? new Map : {};
      if (ctx?.onCreate)
        ctx.onCreate(map);
      for (const item of this.items)
        addPairToJSMap.addPairToJSMap(ctx, map, item);
      return map;
    }
    toString(ctx, onComment, onChompKeep) {
      if (!ctx)
        return JSON.stringify(this);
      for (const item of this.items) {
        if (!identity.isPair(item))
          throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
      }
      if (!ctx.allNullValues && this.hasAllNullValues(false))
        ctx = Object.assign({}, ctx, { allNullValues: true });
      return stringifyCollection.stringifyCollection(this, ctx, {
        blockItemPrefix: "",
        flowChars: { start: "{", end: "}" },
        itemIndent: ctx.indent || "",
        onChompKeep,
        onComment
      });
    }
  }
  exports.YAMLMap = YAMLMap;
  exports.findPair = findPair;
});

// yaml/dist/schema/common/map.js
var require_map = __commonJS(function(exports) {
  var identity = require_identity();
  var YAMLMap = require_YAMLMap();
  var map = {
    collection: "map",
    default: true,
    nodeClass: YAMLMap.YAMLMap,
    tag: "tag:yaml.org,2002:map",
    resolve(map, onError) {
      if (!identity.isMap(map))
        onError("Expected a mapping for this tag");
      return map;
    },
    createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
  };
  exports.map = map;
});

// yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJS(function(exports) {
  var createNode = require_createNode();
  var stringifyCollection = require_stringifyCollection();
  var Collection = require_Collection();
  var identity = require_identity();
  var Scalar = require_Scalar();
  var toJS = require_toJS();

  class YAMLSeq extends Collection.Collection {
    static get tagName() {
      return "tag:yaml.org,2002:seq";
    }
    constructor(schema) {
      super(identity.SEQ, schema);
      this.items = [];
    }
    add(value) {
      this.items.push(value);
    }
    delete(key) {
      const idx = asItemIndex(key);
      if (typeof idx !== "number")
        return false;
      const del = this.items.splice(idx, 1);
      return del.length > 0;
    }
    get(key, keepScalar) {
      const idx = asItemIndex(key);
      if (typeof idx !== "number")
        return;
      const it = this.items[idx];
      return !keepScalar && identity.isScalar(it) ? it.value : it;
    }
    has(key) {
      const idx = asItemIndex(key);
      return typeof idx === "number" && idx < this.items.length;
    }
    set(key, value) {
      const idx = asItemIndex(key);
      if (typeof idx !== "number")
        throw new Error(`Expected a valid index, not ${key}.`);
      const prev = this.items[idx];
      if (identity.isScalar(prev) && Scalar.isScalarValue(value))
        prev.value = value;
      else
        this.items[idx] = value;
    }
    toJSON(_, ctx) {
      const seq = [];
      if (ctx?.onCreate)
        ctx.onCreate(seq);
      let i = 0;
      for (const item of this.items)
        seq.push(toJS.toJS(item, String(i++), ctx));
      return seq;
    }
    toString(ctx, onComment, onChompKeep) {
      if (!ctx)
        return JSON.stringify(this);
      return stringifyCollection.stringifyCollection(this, ctx, {
        blockItemPrefix: "- ",
        flowChars: { start: "[", end: "]" },
        itemIndent: (ctx.indent || "") + "  ",
        onChompKeep,
        onComment
      });
    }
    static from(schema, obj, ctx) {
      const { replacer } = ctx;
      const seq = new this(schema);
      if (obj && Symbol.iterator in Object(obj)) {
        let i = 0;
        for (let it of obj) {
          if (typeof replacer === "function") {
            const key = obj instanceof Set ? it : String(i++);
            it = replacer.call(obj, key, it);
          }
          seq.items.push(createNode.createNode(it, undefined, ctx));
        }
      }
      return seq;
    }
  }
  function asItemIndex(key) {
    let idx = identity.isScalar(key) ? key.value : key;
    if (idx && typeof idx === "string")
      idx = Number(idx);
    return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
  }
  exports.YAMLSeq = YAMLSeq;
});

// yaml/dist/schema/common/seq.js
var require_seq = __commonJS(function(exports) {
  var identity = require_identity();
  var YAMLSeq = require_YAMLSeq();
  var seq = {
    collection: "seq",
    default: true,
    nodeClass: YAMLSeq.YAMLSeq,
    tag: "tag:yaml.org,2002:seq",
    resolve(seq, onError) {
      if (!identity.isSeq(seq))
        onError("Expected a sequence for this tag");
      return seq;
    },
    createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
  };
  exports.seq = seq;
});

// yaml/dist/schema/common/string.js
var require_string = __commonJS(function(exports) {
  var stringifyString = require_stringifyString();
  var string = {
    identify: (value) => typeof value === "string",
    default: true,
    tag: "tag:yaml.org,2002:str",
    resolve: (str) => str,
    stringify(item, ctx, onComment, onChompKeep) {
      ctx = Object.assign({ actualString: true }, ctx);
      return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
    }
  };
  exports.string = string;
});

// yaml/dist/schema/common/null.js
var require_null = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var nullTag = {
    identify: (value) => value == null,
    createNode: () => new Scalar.Scalar(null),
    default: true,
    tag: "tag:yaml.org,2002:null",
    test: /^(?:~|[Nn]ull|NULL)?$/,
    resolve: () => new Scalar.Scalar(null),
    stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
  };
  exports.nullTag = nullTag;
});

// yaml/dist/schema/core/bool.js
var require_bool = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var boolTag = {
    identify: (value) => typeof value === "boolean",
    default: true,
    tag: "tag:yaml.org,2002:bool",
    test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
    resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
    stringify({ source, value }, ctx) {
      if (source && boolTag.test.test(source)) {
        const sv = source[0] === "t" || source[0] === "T";
        if (value === sv)
          return source;
      }
      return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
  };
  exports.boolTag = boolTag;
});

// yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJS(function(exports) {
  function stringifyNumber({ format, minFractionDigits, tag, value }) {
    if (typeof value === "bigint")
      return String(value);
    const num = typeof value === "number" ? value : Number(value);
    if (!isFinite(num))
      return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
    let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
    if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
      let i = n.indexOf(".");
      if (i < 0) {
        i = n.length;
        n += ".";
      }
      let d = minFractionDigits - (n.length - i - 1);
      while (d-- > 0)
        n += "0";
    }
    return n;
  }
  exports.stringifyNumber = stringifyNumber;
});

// yaml/dist/schema/core/float.js
var require_float = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var stringifyNumber = require_stringifyNumber();
  var floatNaN = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
  };
  var floatExp = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    format: "EXP",
    test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str),
    stringify(node) {
      const num = Number(node.value);
      return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
  };
  var float = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
    resolve(str) {
      const node = new Scalar.Scalar(parseFloat(str));
      const dot = str.indexOf(".");
      if (dot !== -1 && str[str.length - 1] === "0")
        node.minFractionDigits = str.length - dot - 1;
      return node;
    },
    stringify: stringifyNumber.stringifyNumber
  };
  exports.float = float;
  exports.floatExp = floatExp;
  exports.floatNaN = floatNaN;
});

// yaml/dist/schema/core/int.js
var require_int = __commonJS(function(exports) {
  var stringifyNumber = require_stringifyNumber();
  var intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
  var intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
  function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value) && value >= 0)
      return prefix + value.toString(radix);
    return stringifyNumber.stringifyNumber(node);
  }
  var intOct = {
    identify: (value) => intIdentify(value) && value >= 0,
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "OCT",
    test: /^0o[0-7]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
    stringify: (node) => intStringify(node, 8, "0o")
  };
  var int = {
    identify: intIdentify,
    default: true,
    tag: "tag:yaml.org,2002:int",
    test: /^[-+]?[0-9]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
  };
  var intHex = {
    identify: (value) => intIdentify(value) && value >= 0,
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "HEX",
    test: /^0x[0-9a-fA-F]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: (node) => intStringify(node, 16, "0x")
  };
  exports.int = int;
  exports.intHex = intHex;
  exports.intOct = intOct;
});

// yaml/dist/schema/core/schema.js
var require_schema = __commonJS(function(exports) {
  var map = require_map();
  var _null = require_null();
  var seq = require_seq();
  var string = require_string();
  var bool = require_bool();
  var float = require_float();
  var int = require_int();
  var schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.boolTag,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float
  ];
  exports.schema = schema;
});

// yaml/dist/schema/json/schema.js
var require_schema2 = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var map = require_map();
  var seq = require_seq();
  function intIdentify(value) {
    return typeof value === "bigint" || Number.isInteger(value);
  }
  var stringifyJSON = ({ value }) => JSON.stringify(value);
  var jsonScalars = [
    {
      identify: (value) => typeof value === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify: stringifyJSON
    },
    {
      identify: (value) => value == null,
      createNode: () => new Scalar.Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^null$/,
      resolve: () => null,
      stringify: stringifyJSON
    },
    {
      identify: (value) => typeof value === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^true$|^false$/,
      resolve: (str) => str === "true",
      stringify: stringifyJSON
    },
    {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^-?(?:0|[1-9][0-9]*)$/,
      resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
      stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
    },
    {
      identify: (value) => typeof value === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
      resolve: (str) => parseFloat(str),
      stringify: stringifyJSON
    }
  ];
  var jsonError = {
    default: true,
    tag: "",
    test: /^/,
    resolve(str, onError) {
      onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
      return str;
    }
  };
  var schema = [map.map, seq.seq].concat(jsonScalars, jsonError);
  exports.schema = schema;
});

// yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJS(function(exports) {
  var node_buffer = __require("buffer");
  var Scalar = require_Scalar();
  var stringifyString = require_stringifyString();
  var binary = {
    identify: (value) => value instanceof Uint8Array,
    default: false,
    tag: "tag:yaml.org,2002:binary",
    resolve(src, onError) {
      if (typeof node_buffer.Buffer === "function") {
        return node_buffer.Buffer.from(src, "base64");
      } else if (typeof atob === "function") {
        const str = atob(src.replace(/[\n\r]/g, ""));
        const buffer = new Uint8Array(str.length);
        for (let i = 0;i < str.length; ++i)
          buffer[i] = str.charCodeAt(i);
        return buffer;
      } else {
        onError("This environment does not support reading binary tags; either Buffer or atob is required");
        return src;
      }
    },
    stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
      if (!value)
        return "";
      const buf = value;
      let str;
      if (typeof node_buffer.Buffer === "function") {
        str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
      } else if (typeof btoa === "function") {
        let s = "";
        for (let i = 0;i < buf.length; ++i)
          s += String.fromCharCode(buf[i]);
        str = btoa(s);
      } else {
        throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
      }
      type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
      if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
        const n = Math.ceil(str.length / lineWidth);
        const lines = new Array(n);
        for (let i = 0, o = 0;i < n; ++i, o += lineWidth) {
          lines[i] = str.substr(o, lineWidth);
        }
        str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? `
` : " ");
      }
      return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
    }
  };
  exports.binary = binary;
});

// yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJS(function(exports) {
  var identity = require_identity();
  var Pair = require_Pair();
  var Scalar = require_Scalar();
  var YAMLSeq = require_YAMLSeq();
  function resolvePairs(seq, onError) {
    if (identity.isSeq(seq)) {
      for (let i = 0;i < seq.items.length; ++i) {
        let item = seq.items[i];
        if (identity.isPair(item))
          continue;
        else if (identity.isMap(item)) {
          if (item.items.length > 1)
            onError("Each pair must have its own sequence indicator");
          const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
          if (item.commentBefore)
            pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
          if (item.comment) {
            const cn = pair.value ?? pair.key;
            cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
          }
          item = pair;
        }
        seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
      }
    } else
      onError("Expected a sequence for this tag");
    return seq;
  }
  function createPairs(schema, iterable, ctx) {
    const { replacer } = ctx;
    const pairs = new YAMLSeq.YAMLSeq(schema);
    pairs.tag = "tag:yaml.org,2002:pairs";
    let i = 0;
    if (iterable && Symbol.iterator in Object(iterable))
      for (let it of iterable) {
        if (typeof replacer === "function")
          it = replacer.call(iterable, String(i++), it);
        let key, value;
        if (Array.isArray(it)) {
          if (it.length === 2) {
            key = it[0];
            value = it[1];
          } else
            throw new TypeError(`Expected [key, value] tuple: ${it}`);
        } else if (it && it instanceof Object) {
          const keys = Object.keys(it);
          if (keys.length === 1) {
            key = keys[0];
            value = it[key];
          } else {
            throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
          }
        } else {
          key = it;
        }
        pairs.items.push(Pair.createPair(key, value, ctx));
      }
    return pairs;
  }
  var pairs = {
    collection: "seq",
    default: false,
    tag: "tag:yaml.org,2002:pairs",
    resolve: resolvePairs,
    createNode: createPairs
  };
  exports.createPairs = createPairs;
  exports.pairs = pairs;
  exports.resolvePairs = resolvePairs;
});

// yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJS(function(exports) {
  var identity = require_identity();
  var toJS = require_toJS();
  var YAMLMap = require_YAMLMap();
  var YAMLSeq = require_YAMLSeq();
  var pairs = require_pairs();

  class YAMLOMap extends YAMLSeq.YAMLSeq {
    constructor() {
      super();
      this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
      this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
      this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
      this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
      this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
      this.tag = YAMLOMap.tag;
    }
    toJSON(_, ctx) {
      if (!ctx)
        return super.toJSON(_);
      const map = new Map;
      if (ctx?.onCreate)
        ctx.onCreate(map);
      for (const pair of this.items) {
        let key, value;
        if (identity.isPair(pair)) {
          key = toJS.toJS(pair.key, "", ctx);
          value = toJS.toJS(pair.value, key, ctx);
        } else {
          key = toJS.toJS(pair, "", ctx);
        }
        if (map.has(key))
          throw new Error("Ordered maps must not include duplicate keys");
        map.set(key, value);
      }
      return map;
    }
    static from(schema, iterable, ctx) {
      const pairs$1 = pairs.createPairs(schema, iterable, ctx);
      const omap = new this;
      omap.items = pairs$1.items;
      return omap;
    }
  }
  YAMLOMap.tag = "tag:yaml.org,2002:omap";
  var omap = {
    collection: "seq",
    identify: (value) => value instanceof Map,
    nodeClass: YAMLOMap,
    default: false,
    tag: "tag:yaml.org,2002:omap",
    resolve(seq, onError) {
      const pairs$1 = pairs.resolvePairs(seq, onError);
      const seenKeys = [];
      for (const { key } of pairs$1.items) {
        if (identity.isScalar(key)) {
          if (seenKeys.includes(key.value)) {
            onError(`Ordered maps must not include duplicate keys: ${key.value}`);
          } else {
            seenKeys.push(key.value);
          }
        }
      }
      return Object.assign(new YAMLOMap, pairs$1);
    },
    createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
  };
  exports.YAMLOMap = YAMLOMap;
  exports.omap = omap;
});

// yaml/dist/schema/yaml-1.1/bool.js
var require_bool2 = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  function boolStringify({ value, source }, ctx) {
    const boolObj = value ? trueTag : falseTag;
    if (source && boolObj.test.test(source))
      return source;
    return value ? ctx.options.trueStr : ctx.options.falseStr;
  }
  var trueTag = {
    identify: (value) => value === true,
    default: true,
    tag: "tag:yaml.org,2002:bool",
    test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
    resolve: () => new Scalar.Scalar(true),
    stringify: boolStringify
  };
  var falseTag = {
    identify: (value) => value === false,
    default: true,
    tag: "tag:yaml.org,2002:bool",
    test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
    resolve: () => new Scalar.Scalar(false),
    stringify: boolStringify
  };
  exports.falseTag = falseTag;
  exports.trueTag = trueTag;
});

// yaml/dist/schema/yaml-1.1/float.js
var require_float2 = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var stringifyNumber = require_stringifyNumber();
  var floatNaN = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
  };
  var floatExp = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    format: "EXP",
    test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str.replace(/_/g, "")),
    stringify(node) {
      const num = Number(node.value);
      return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
  };
  var float = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
    resolve(str) {
      const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
      const dot = str.indexOf(".");
      if (dot !== -1) {
        const f = str.substring(dot + 1).replace(/_/g, "");
        if (f[f.length - 1] === "0")
          node.minFractionDigits = f.length;
      }
      return node;
    },
    stringify: stringifyNumber.stringifyNumber
  };
  exports.float = float;
  exports.floatExp = floatExp;
  exports.floatNaN = floatNaN;
});

// yaml/dist/schema/yaml-1.1/int.js
var require_int2 = __commonJS(function(exports) {
  var stringifyNumber = require_stringifyNumber();
  var intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
  function intResolve(str, offset, radix, { intAsBigInt }) {
    const sign = str[0];
    if (sign === "-" || sign === "+")
      offset += 1;
    str = str.substring(offset).replace(/_/g, "");
    if (intAsBigInt) {
      switch (radix) {
        case 2:
          str = `0b${str}`;
          break;
        case 8:
          str = `0o${str}`;
          break;
        case 16:
          str = `0x${str}`;
          break;
      }
      const n = BigInt(str);
      return sign === "-" ? BigInt(-1) * n : n;
    }
    const n = parseInt(str, radix);
    return sign === "-" ? -1 * n : n;
  }
  function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value)) {
      const str = value.toString(radix);
      return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
    }
    return stringifyNumber.stringifyNumber(node);
  }
  var intBin = {
    identify: intIdentify,
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "BIN",
    test: /^[-+]?0b[0-1_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
    stringify: (node) => intStringify(node, 2, "0b")
  };
  var intOct = {
    identify: intIdentify,
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "OCT",
    test: /^[-+]?0[0-7_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
    stringify: (node) => intStringify(node, 8, "0")
  };
  var int = {
    identify: intIdentify,
    default: true,
    tag: "tag:yaml.org,2002:int",
    test: /^[-+]?[0-9][0-9_]*$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
  };
  var intHex = {
    identify: intIdentify,
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "HEX",
    test: /^[-+]?0x[0-9a-fA-F_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: (node) => intStringify(node, 16, "0x")
  };
  exports.int = int;
  exports.intBin = intBin;
  exports.intHex = intHex;
  exports.intOct = intOct;
});

// yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJS(function(exports) {
  var identity = require_identity();
  var Pair = require_Pair();
  var YAMLMap = require_YAMLMap();

  class YAMLSet extends YAMLMap.YAMLMap {
    constructor(schema) {
      super(schema);
      this.tag = YAMLSet.tag;
    }
    add(key) {
      let pair;
      if (identity.isPair(key))
        pair = key;
      else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null)
        pair = new Pair.Pair(key.key, null);
      else
        pair = new Pair.Pair(key, null);
      const prev = YAMLMap.findPair(this.items, pair.key);
      if (!prev)
        this.items.push(pair);
    }
    get(key, keepPair) {
      const pair = YAMLMap.findPair(this.items, key);
      return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
    }
    set(key, value) {
      if (typeof value !== "boolean")
        throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
      const prev = YAMLMap.findPair(this.items, key);
      if (prev && !value) {
        this.items.splice(this.items.indexOf(prev), 1);
      } else if (!prev && value) {
        this.items.push(new Pair.Pair(key));
      }
    }
    toJSON(_, ctx) {
      return super.toJSON(_, ctx, Set);
    }
    toString(ctx, onComment, onChompKeep) {
      if (!ctx)
        return JSON.stringify(this);
      if (this.hasAllNullValues(true))
        return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
      else
        throw new Error("Set items must all have null values");
    }
    static from(schema, iterable, ctx) {
      const { replacer } = ctx;
      const set = new this(schema);
      if (iterable && Symbol.iterator in Object(iterable))
        for (let value of iterable) {
          if (typeof replacer === "function")
            value = replacer.call(iterable, value, value);
          set.items.push(Pair.createPair(value, null, ctx));
        }
      return set;
    }
  }
  YAMLSet.tag = "tag:yaml.org,2002:set";
  var set = {
    collection: "map",
    identify: (value) => value instanceof Set,
    nodeClass: YAMLSet,
    default: false,
    tag: "tag:yaml.org,2002:set",
    createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
    resolve(map, onError) {
      if (identity.isMap(map)) {
        if (map.hasAllNullValues(true))
          return Object.assign(new YAMLSet, map);
        else
          onError("Set items must all have null values");
      } else
        onError("Expected a mapping for this tag");
      return map;
    }
  };
  exports.YAMLSet = YAMLSet;
  exports.set = set;
});

// yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJS(function(exports) {
  var stringifyNumber = require_stringifyNumber();
  function parseSexagesimal(str, asBigInt) {
    const sign = str[0];
    const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
    const num = (n) => asBigInt ? BigInt(n) : Number(n);
    const res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
    return sign === "-" ? num(-1) * res : res;
  }
  function stringifySexagesimal(node) {
    let { value } = node;
    let num = (n) => n;
    if (typeof value === "bigint")
      num = (n) => BigInt(n);
    else if (isNaN(value) || !isFinite(value))
      return stringifyNumber.stringifyNumber(node);
    let sign = "";
    if (value < 0) {
      sign = "-";
      value *= num(-1);
    }
    const _60 = num(60);
    const parts = [value % _60];
    if (value < 60) {
      parts.unshift(0);
    } else {
      value = (value - parts[0]) / _60;
      parts.unshift(value % _60);
      if (value >= 60) {
        value = (value - parts[0]) / _60;
        parts.unshift(value);
      }
    }
    return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
  }
  var intTime = {
    identify: (value) => typeof value === "bigint" || Number.isInteger(value),
    default: true,
    tag: "tag:yaml.org,2002:int",
    format: "TIME",
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
    resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
    stringify: stringifySexagesimal
  };
  var floatTime = {
    identify: (value) => typeof value === "number",
    default: true,
    tag: "tag:yaml.org,2002:float",
    format: "TIME",
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
    resolve: (str) => parseSexagesimal(str, false),
    stringify: stringifySexagesimal
  };
  var timestamp = {
    identify: (value) => value instanceof Date,
    default: true,
    tag: "tag:yaml.org,2002:timestamp",
    test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})" + "(?:" + "(?:t|T|[ \\t]+)" + "([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)" + "(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?" + ")?$"),
    resolve(str) {
      const match = str.match(timestamp.test);
      if (!match)
        throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
      const [, year, month, day, hour, minute, second] = match.map(Number);
      const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
      let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
      const tz = match[8];
      if (tz && tz !== "Z") {
        let d = parseSexagesimal(tz, false);
        if (Math.abs(d) < 30)
          d *= 60;
        date -= 60000 * d;
      }
      return new Date(date);
    },
    stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
  };
  exports.floatTime = floatTime;
  exports.intTime = intTime;
  exports.timestamp = timestamp;
});

// yaml/dist/schema/yaml-1.1/schema.js
var require_schema3 = __commonJS(function(exports) {
  var map = require_map();
  var _null = require_null();
  var seq = require_seq();
  var string = require_string();
  var binary = require_binary();
  var bool = require_bool2();
  var float = require_float2();
  var int = require_int2();
  var merge = require_merge();
  var omap = require_omap();
  var pairs = require_pairs();
  var set = require_set();
  var timestamp = require_timestamp();
  var schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.trueTag,
    bool.falseTag,
    int.intBin,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float,
    binary.binary,
    merge.merge,
    omap.omap,
    pairs.pairs,
    set.set,
    timestamp.intTime,
    timestamp.floatTime,
    timestamp.timestamp
  ];
  exports.schema = schema;
});

// yaml/dist/schema/tags.js
var require_tags = __commonJS(function(exports) {
  var map = require_map();
  var _null = require_null();
  var seq = require_seq();
  var string = require_string();
  var bool = require_bool();
  var float = require_float();
  var int = require_int();
  var schema = require_schema();
  var schema$1 = require_schema2();
  var binary = require_binary();
  var merge = require_merge();
  var omap = require_omap();
  var pairs = require_pairs();
  var schema$2 = require_schema3();
  var set = require_set();
  var timestamp = require_timestamp();
  var schemas = new Map([
    ["core", schema.schema],
    ["failsafe", [map.map, seq.seq, string.string]],
    ["json", schema$1.schema],
    ["yaml11", schema$2.schema],
    ["yaml-1.1", schema$2.schema]
  ]);
  var tagsByName = {
    binary: binary.binary,
    bool: bool.boolTag,
    float: float.float,
    floatExp: float.floatExp,
    floatNaN: float.floatNaN,
    floatTime: timestamp.floatTime,
    int: int.int,
    intHex: int.intHex,
    intOct: int.intOct,
    intTime: timestamp.intTime,
    map: map.map,
    merge: merge.merge,
    null: _null.nullTag,
    omap: omap.omap,
    pairs: pairs.pairs,
    seq: seq.seq,
    set: set.set,
    timestamp: timestamp.timestamp
  };
  var coreKnownTags = {
    "tag:yaml.org,2002:binary": binary.binary,
    "tag:yaml.org,2002:merge": merge.merge,
    "tag:yaml.org,2002:omap": omap.omap,
    "tag:yaml.org,2002:pairs": pairs.pairs,
    "tag:yaml.org,2002:set": set.set,
    "tag:yaml.org,2002:timestamp": timestamp.timestamp
  };
  function getTags(customTags, schemaName, addMergeTag) {
    const schemaTags = schemas.get(schemaName);
    if (schemaTags && !customTags) {
      return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
    }
    let tags = schemaTags;
    if (!tags) {
      if (Array.isArray(customTags))
        tags = [];
      else {
        const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
        throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
      }
    }
    if (Array.isArray(customTags)) {
      for (const tag of customTags)
        tags = tags.concat(tag);
    } else if (typeof customTags === "function") {
      tags = customTags(tags.slice());
    }
    if (addMergeTag)
      tags = tags.concat(merge.merge);
    return tags.reduce((tags, tag) => {
      const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
      if (!tagObj) {
        const tagName = JSON.stringify(tag);
        const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
        throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
      }
      if (!tags.includes(tagObj))
        tags.push(tagObj);
      return tags;
    }, []);
  }
  exports.coreKnownTags = coreKnownTags;
  exports.getTags = getTags;
});

// yaml/dist/schema/Schema.js
var require_Schema = __commonJS(function(exports) {
  var identity = require_identity();
  var map = require_map();
  var seq = require_seq();
  var string = require_string();
  var tags = require_tags();
  var sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;

  class Schema {
    constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
      this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
      this.name = typeof schema === "string" && schema || "core";
      this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
      this.tags = tags.getTags(customTags, this.name, merge);
      this.toStringOptions = toStringDefaults ?? null;
      Object.defineProperty(this, identity.MAP, { value: map.map });
      Object.defineProperty(this, identity.SCALAR, { value: string.string });
      Object.defineProperty(this, identity.SEQ, { value: seq.seq });
      this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
    }
    clone() {
      const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
      copy.tags = this.tags.slice();
      return copy;
    }
  }
  exports.Schema = Schema;
});

// yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJS(function(exports) {
  var identity = require_identity();
  var stringify = require_stringify();
  var stringifyComment = require_stringifyComment();
  function stringifyDocument(doc, options) {
    const lines = [];
    let hasDirectives = options.directives === true;
    if (options.directives !== false && doc.directives) {
      const dir = doc.directives.toString(doc);
      if (dir) {
        lines.push(dir);
        hasDirectives = true;
      } else if (doc.directives.docStart)
        hasDirectives = true;
    }
    if (hasDirectives)
      lines.push("---");
    const ctx = stringify.createStringifyContext(doc, options);
    const { commentString } = ctx.options;
    if (doc.commentBefore) {
      if (lines.length !== 1)
        lines.unshift("");
      const cs = commentString(doc.commentBefore);
      lines.unshift(stringifyComment.indentComment(cs, ""));
    }
    let chompKeep = false;
    let contentComment = null;
    if (doc.contents) {
      if (identity.isNode(doc.contents)) {
        if (doc.contents.spaceBefore && hasDirectives)
          lines.push("");
        if (doc.contents.commentBefore) {
          const cs = commentString(doc.contents.commentBefore);
          lines.push(stringifyComment.indentComment(cs, ""));
        }
        ctx.forceBlockIndent = !!doc.comment;
        contentComment = doc.contents.comment;
      }
      const onChompKeep = contentComment ? undefined : () => chompKeep = true;
      let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
      if (contentComment)
        body += stringifyComment.lineComment(body, "", commentString(contentComment));
      if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
        lines[lines.length - 1] = `--- ${body}`;
      } else
        lines.push(body);
    } else {
      lines.push(stringify.stringify(doc.contents, ctx));
    }
    if (doc.directives?.docEnd) {
      if (doc.comment) {
        const cs = commentString(doc.comment);
        if (cs.includes(`
`)) {
          lines.push("...");
          lines.push(stringifyComment.indentComment(cs, ""));
        } else {
          lines.push(`... ${cs}`);
        }
      } else {
        lines.push("...");
      }
    } else {
      let dc = doc.comment;
      if (dc && chompKeep)
        dc = dc.replace(/^\n+/, "");
      if (dc) {
        if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
          lines.push("");
        lines.push(stringifyComment.indentComment(commentString(dc), ""));
      }
    }
    return lines.join(`
`) + `
`;
  }
  exports.stringifyDocument = stringifyDocument;
});

// yaml/dist/doc/Document.js
var require_Document = __commonJS(function(exports) {
  var Alias = require_Alias();
  var Collection = require_Collection();
  var identity = require_identity();
  var Pair = require_Pair();
  var toJS = require_toJS();
  var Schema = require_Schema();
  var stringifyDocument = require_stringifyDocument();
  var anchors = require_anchors();
  var applyReviver = require_applyReviver();
  var createNode = require_createNode();
  var directives = require_directives();

  class Document {
    constructor(value, replacer, options) {
      this.commentBefore = null;
      this.comment = null;
      this.errors = [];
      this.warnings = [];
      Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
      let _replacer = null;
      if (typeof replacer === "function" || Array.isArray(replacer)) {
        _replacer = replacer;
      } else if (options === undefined && replacer) {
        options = replacer;
        replacer = undefined;
      }
      const opt = Object.assign({
        intAsBigInt: false,
        keepSourceTokens: false,
        logLevel: "warn",
        prettyErrors: true,
        strict: true,
        stringKeys: false,
        uniqueKeys: true,
        version: "1.2"
      }, options);
      this.options = opt;
      let { version } = opt;
      if (options?._directives) {
        this.directives = options._directives.atDocument();
        if (this.directives.yaml.explicit)
          version = this.directives.yaml.version;
      } else
        this.directives = new directives.Directives({ version });
      this.setSchema(version, options);
      this.contents = value === undefined ? null : this.createNode(value, _replacer, options);
    }
    clone() {
      const copy = Object.create(Document.prototype, {
        [identity.NODE_TYPE]: { value: identity.DOC }
      });
      copy.commentBefore = this.commentBefore;
      copy.comment = this.comment;
      copy.errors = this.errors.slice();
      copy.warnings = this.warnings.slice();
      copy.options = Object.assign({}, this.options);
      if (this.directives)
        copy.directives = this.directives.clone();
      copy.schema = this.schema.clone();
      copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
      if (this.range)
        copy.range = this.range.slice();
      return copy;
    }
    add(value) {
      if (assertCollection(this.contents))
        this.contents.add(value);
    }
    addIn(path, value) {
      if (assertCollection(this.contents))
        this.contents.addIn(path, value);
    }
    createAlias(node, name) {
      if (!node.anchor) {
        const prev = anchors.anchorNames(this);
        node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
      }
      return new Alias.Alias(node.anchor);
    }
    createNode(value, replacer, options) {
      let _replacer = undefined;
      if (typeof replacer === "function") {
        value = replacer.call({ "": value }, "", value);
        _replacer = replacer;
      } else if (Array.isArray(replacer)) {
        const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
        const asStr = replacer.filter(keyToStr).map(String);
        if (asStr.length > 0)
          replacer = replacer.concat(asStr);
        _replacer = replacer;
      } else if (options === undefined && replacer) {
        options = replacer;
        replacer = undefined;
      }
      const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
      const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a");
      const ctx = {
        aliasDuplicateObjects: aliasDuplicateObjects ?? true,
        keepUndefined: keepUndefined ?? false,
        onAnchor,
        onTagObj,
        replacer: _replacer,
        schema: this.schema,
        sourceObjects
      };
      const node = createNode.createNode(value, tag, ctx);
      if (flow && identity.isCollection(node))
        node.flow = true;
      setAnchors();
      return node;
    }
    createPair(key, value, options = {}) {
      const k = this.createNode(key, null, options);
      const v = this.createNode(value, null, options);
      return new Pair.Pair(k, v);
    }
    delete(key) {
      return assertCollection(this.contents) ? this.contents.delete(key) : false;
    }
    deleteIn(path) {
      if (Collection.isEmptyPath(path)) {
        if (this.contents == null)
          return false;
        this.contents = null;
        return true;
      }
      return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
    }
    get(key, keepScalar) {
      return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : undefined;
    }
    getIn(path, keepScalar) {
      if (Collection.isEmptyPath(path))
        return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
      return identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : undefined;
    }
    has(key) {
      return identity.isCollection(this.contents) ? this.contents.has(key) : false;
    }
    hasIn(path) {
      if (Collection.isEmptyPath(path))
        return this.contents !== undefined;
      return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
    }
    set(key, value) {
      if (this.contents == null) {
        this.contents = Collection.collectionFromPath(this.schema, [key], value);
      } else if (assertCollection(this.contents)) {
        this.contents.set(key, value);
      }
    }
    setIn(path, value) {
      if (Collection.isEmptyPath(path)) {
        this.contents = value;
      } else if (this.contents == null) {
        this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
      } else if (assertCollection(this.contents)) {
        this.contents.setIn(path, value);
      }
    }
    setSchema(version, options = {}) {
      if (typeof version === "number")
        version = String(version);
      let opt;
      switch (version) {
        case "1.1":
          if (this.directives)
            this.directives.yaml.version = "1.1";
          else
            this.directives = new directives.Directives({ version: "1.1" });
          opt = { resolveKnownTags: false, schema: "yaml-1.1" };
          break;
        case "1.2":
        case "next":
          if (this.directives)
            this.directives.yaml.version = version;
          else
            this.directives = new directives.Directives({ version });
          opt = { resolveKnownTags: true, schema: "core" };
          break;
        case null:
          if (this.directives)
            delete this.directives;
          opt = null;
          break;
        default: {
          const sv = JSON.stringify(version);
          throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
        }
      }
      if (options.schema instanceof Object)
        this.schema = options.schema;
      else if (opt)
        this.schema = new Schema.Schema(Object.assign(opt, options));
      else
        throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
    }
    toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
      const ctx = {
        anchors: new Map,
        doc: this,
        keep: !json,
        mapAsMap: mapAsMap === true,
        mapKeyWarned: false,
        maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
      };
      const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
      if (typeof onAnchor === "function")
        for (const { count, res } of ctx.anchors.values())
          onAnchor(res, count);
      return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
    }
    toJSON(jsonArg, onAnchor) {
      return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
    }
    toString(options = {}) {
      if (this.errors.length > 0)
        throw new Error("Document with errors cannot be stringified");
      if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
        const s = JSON.stringify(options.indent);
        throw new Error(`"indent" option must be a positive integer, not ${s}`);
      }
      return stringifyDocument.stringifyDocument(this, options);
    }
  }
  function assertCollection(contents) {
    if (identity.isCollection(contents))
      return true;
    throw new Error("Expected a YAML collection as document contents");
  }
  exports.Document = Document;
});

// yaml/dist/errors.js
var require_errors = __commonJS(function(exports) {
  class YAMLError extends Error {
    constructor(name, pos, code, message) {
      super();
      this.name = name;
      this.code = code;
      this.message = message;
      this.pos = pos;
    }
  }

  class YAMLParseError extends YAMLError {
    constructor(pos, code, message) {
      super("YAMLParseError", pos, code, message);
    }
  }

  class YAMLWarning extends YAMLError {
    constructor(pos, code, message) {
      super("YAMLWarning", pos, code, message);
    }
  }
  var prettifyError = (src, lc) => (error) => {
    if (error.pos[0] === -1)
      return;
    error.linePos = error.pos.map((pos) => lc.linePos(pos));
    const { line, col } = error.linePos[0];
    error.message += ` at line ${line}, column ${col}`;
    let ci = col - 1;
    let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
    if (ci >= 60 && lineStr.length > 80) {
      const trimStart = Math.min(ci - 39, lineStr.length - 79);
      lineStr = "…" + lineStr.substring(trimStart);
      ci -= trimStart - 1;
    }
    if (lineStr.length > 80)
      lineStr = lineStr.substring(0, 79) + "…";
    if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
      let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
      if (prev.length > 80)
        prev = prev.substring(0, 79) + `…
`;
      lineStr = prev + lineStr;
    }
    if (/[^ ]/.test(lineStr)) {
      let count = 1;
      const end = error.linePos[1];
      if (end?.line === line && end.col > col) {
        count = Math.max(1, Math.min(end.col - col, 80 - ci));
      }
      const pointer = " ".repeat(ci) + "^".repeat(count);
      error.message += `:

${lineStr}
${pointer}
`;
    }
  };
  exports.YAMLError = YAMLError;
  exports.YAMLParseError = YAMLParseError;
  exports.YAMLWarning = YAMLWarning;
  exports.prettifyError = prettifyError;
});

// yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJS(function(exports) {
  function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
    let spaceBefore = false;
    let atNewline = startOnNewline;
    let hasSpace = startOnNewline;
    let comment = "";
    let commentSep = "";
    let hasNewline = false;
    let reqSpace = false;
    let tab = null;
    let anchor = null;
    let tag = null;
    let newlineAfterProp = null;
    let comma = null;
    let found = null;
    let start = null;
    for (const token of tokens) {
      if (reqSpace) {
        if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
          onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
        reqSpace = false;
      }
      if (tab) {
        if (atNewline && token.type !== "comment" && token.type !== "newline") {
          onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
        }
        tab = null;
      }
      switch (token.type) {
        case "space":
          if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("\t")) {
            tab = token;
          }
          hasSpace = true;
          break;
        case "comment": {
          if (!hasSpace)
            onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
          const cb = token.source.substring(1) || " ";
          if (!comment)
            comment = cb;
          else
            comment += commentSep + cb;
          commentSep = "";
          atNewline = false;
          break;
        }
        case "newline":
          if (atNewline) {
            if (comment)
              comment += token.source;
            else if (!found || indicator !== "seq-item-ind")
              spaceBefore = true;
          } else
            commentSep += token.source;
          atNewline = true;
          hasNewline = true;
          if (anchor || tag)
            newlineAfterProp = token;
          hasSpace = true;
          break;
        case "anchor":
          if (anchor)
            onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
          if (token.source.endsWith(":"))
            onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
          anchor = token;
          start ?? (start = token.offset);
          atNewline = false;
          hasSpace = false;
          reqSpace = true;
          break;
        case "tag": {
          if (tag)
            onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
          tag = token;
          start ?? (start = token.offset);
          atNewline = false;
          hasSpace = false;
          reqSpace = true;
          break;
        }
        case indicator:
          if (anchor || tag)
            onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
          if (found)
            onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
          found = token;
          atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
          hasSpace = false;
          break;
        case "comma":
          if (flow) {
            if (comma)
              onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
            comma = token;
            atNewline = false;
            hasSpace = false;
            break;
          }
        default:
          onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
          atNewline = false;
          hasSpace = false;
      }
    }
    const last = tokens[tokens.length - 1];
    const end = last ? last.offset + last.source.length : offset;
    if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
      onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
    }
    if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
      onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
    return {
      comma,
      found,
      spaceBefore,
      comment,
      hasNewline,
      anchor,
      tag,
      newlineAfterProp,
      end,
      start: start ?? end
    };
  }
  exports.resolveProps = resolveProps;
});

// yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJS(function(exports) {
  function containsNewline(key) {
    if (!key)
      return null;
    switch (key.type) {
      case "alias":
      case "scalar":
      case "double-quoted-scalar":
      case "single-quoted-scalar":
        if (key.source.includes(`
`))
          return true;
        if (key.end) {
          for (const st of key.end)
            if (st.type === "newline")
              return true;
        }
        return false;
      case "flow-collection":
        for (const it of key.items) {
          for (const st of it.start)
            if (st.type === "newline")
              return true;
          if (it.sep) {
            for (const st of it.sep)
              if (st.type === "newline")
                return true;
          }
          if (containsNewline(it.key) || containsNewline(it.value))
            return true;
        }
        return false;
      default:
        return true;
    }
  }
  exports.containsNewline = containsNewline;
});

// yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJS(function(exports) {
  var utilContainsNewline = require_util_contains_newline();
  function flowIndentCheck(indent, fc, onError) {
    if (fc?.type === "flow-collection") {
      const end = fc.end[0];
      if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) {
        const msg = "Flow end indicator should be more indented than parent";
        onError(end, "BAD_INDENT", msg, true);
      }
    }
  }
  exports.flowIndentCheck = flowIndentCheck;
});

// yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJS(function(exports) {
  var identity = require_identity();
  function mapIncludes(ctx, items, search) {
    const { uniqueKeys } = ctx.options;
    if (uniqueKeys === false)
      return false;
    const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
    return items.some((pair) => isEqual(pair.key, search));
  }
  exports.mapIncludes = mapIncludes;
});

// yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJS(function(exports) {
  var Pair = require_Pair();
  var YAMLMap = require_YAMLMap();
  var resolveProps = require_resolve_props();
  var utilContainsNewline = require_util_contains_newline();
  var utilFlowIndentCheck = require_util_flow_indent_check();
  var utilMapIncludes = require_util_map_includes();
  var startColMsg = "All mapping items must start at the same column";
  function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
    const map = new NodeClass(ctx.schema);
    if (ctx.atRoot)
      ctx.atRoot = false;
    let offset = bm.offset;
    let commentEnd = null;
    for (const collItem of bm.items) {
      const { start, key, sep, value } = collItem;
      const keyProps = resolveProps.resolveProps(start, {
        indicator: "explicit-key-ind",
        next: key ?? sep?.[0],
        offset,
        onError,
        parentIndent: bm.indent,
        startOnNewline: true
      });
      const implicitKey = !keyProps.found;
      if (implicitKey) {
        if (key) {
          if (key.type === "block-seq")
            onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
          else if ("indent" in key && key.indent !== bm.indent)
            onError(offset, "BAD_INDENT", startColMsg);
        }
        if (!keyProps.anchor && !keyProps.tag && !sep) {
          commentEnd = keyProps.end;
          if (keyProps.comment) {
            if (map.comment)
              map.comment += `
` + keyProps.comment;
            else
              map.comment = keyProps.comment;
          }
          continue;
        }
        if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
          onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
        }
      } else if (keyProps.found?.indent !== bm.indent) {
        onError(offset, "BAD_INDENT", startColMsg);
      }
      ctx.atKey = true;
      const keyStart = keyProps.end;
      const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
      if (ctx.schema.compat)
        utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
      ctx.atKey = false;
      if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
        onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
      const valueProps = resolveProps.resolveProps(sep ?? [], {
        indicator: "map-value-ind",
        next: value,
        offset: keyNode.range[2],
        onError,
        parentIndent: bm.indent,
        startOnNewline: !key || key.type === "block-scalar"
      });
      offset = valueProps.end;
      if (valueProps.found) {
        if (implicitKey) {
          if (value?.type === "block-map" && !valueProps.hasNewline)
            onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
          if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
            onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
        }
        const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
        offset = valueNode.range[2];
        const pair = new Pair.Pair(keyNode, valueNode);
        if (ctx.options.keepSourceTokens)
          pair.srcToken = collItem;
        map.items.push(pair);
      } else {
        if (implicitKey)
          onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
        if (valueProps.comment) {
          if (keyNode.comment)
            keyNode.comment += `
` + valueProps.comment;
          else
            keyNode.comment = valueProps.comment;
        }
        const pair = new Pair.Pair(keyNode);
        if (ctx.options.keepSourceTokens)
          pair.srcToken = collItem;
        map.items.push(pair);
      }
    }
    if (commentEnd && commentEnd < offset)
      onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
    map.range = [bm.offset, offset, commentEnd ?? offset];
    return map;
  }
  exports.resolveBlockMap = resolveBlockMap;
});

// yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJS(function(exports) {
  var YAMLSeq = require_YAMLSeq();
  var resolveProps = require_resolve_props();
  var utilFlowIndentCheck = require_util_flow_indent_check();
  function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
    const seq = new NodeClass(ctx.schema);
    if (ctx.atRoot)
      ctx.atRoot = false;
    if (ctx.atKey)
      ctx.atKey = false;
    let offset = bs.offset;
    let commentEnd = null;
    for (const { start, value } of bs.items) {
      const props = resolveProps.resolveProps(start, {
        indicator: "seq-item-ind",
        next: value,
        offset,
        onError,
        parentIndent: bs.indent,
        startOnNewline: true
      });
      if (!props.found) {
        if (props.anchor || props.tag || value) {
          if (value?.type === "block-seq")
            onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
          else
            onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
        } else {
          commentEnd = props.end;
          if (props.comment)
            seq.comment = props.comment;
          continue;
        }
      }
      const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
      if (ctx.schema.compat)
        utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
      offset = node.range[2];
      seq.items.push(node);
    }
    seq.range = [bs.offset, offset, commentEnd ?? offset];
    return seq;
  }
  exports.resolveBlockSeq = resolveBlockSeq;
});

// yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJS(function(exports) {
  function resolveEnd(end, offset, reqSpace, onError) {
    let comment = "";
    if (end) {
      let hasSpace = false;
      let sep = "";
      for (const token of end) {
        const { source, type } = token;
        switch (type) {
          case "space":
            hasSpace = true;
            break;
          case "comment": {
            if (reqSpace && !hasSpace)
              onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
            const cb = source.substring(1) || " ";
            if (!comment)
              comment = cb;
            else
              comment += sep + cb;
            sep = "";
            break;
          }
          case "newline":
            if (comment)
              sep += source;
            hasSpace = true;
            break;
          default:
            onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
        }
        offset += source.length;
      }
    }
    return { comment, offset };
  }
  exports.resolveEnd = resolveEnd;
});

// yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJS(function(exports) {
  var identity = require_identity();
  var Pair = require_Pair();
  var YAMLMap = require_YAMLMap();
  var YAMLSeq = require_YAMLSeq();
  var resolveEnd = require_resolve_end();
  var resolveProps = require_resolve_props();
  var utilContainsNewline = require_util_contains_newline();
  var utilMapIncludes = require_util_map_includes();
  var blockMsg = "Block collections are not allowed within flow collections";
  var isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
  function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
    const isMap = fc.start.source === "{";
    const fcName = isMap ? "flow map" : "flow sequence";
    const NodeClass = tag?.nodeClass ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq);
    const coll = new NodeClass(ctx.schema);
    coll.flow = true;
    const atRoot = ctx.atRoot;
    if (atRoot)
      ctx.atRoot = false;
    if (ctx.atKey)
      ctx.atKey = false;
    let offset = fc.offset + fc.start.source.length;
    for (let i = 0;i < fc.items.length; ++i) {
      const collItem = fc.items[i];
      const { start, key, sep, value } = collItem;
      const props = resolveProps.resolveProps(start, {
        flow: fcName,
        indicator: "explicit-key-ind",
        next: key ?? sep?.[0],
        offset,
        onError,
        parentIndent: fc.indent,
        startOnNewline: false
      });
      if (!props.found) {
        if (!props.anchor && !props.tag && !sep && !value) {
          if (i === 0 && props.comma)
            onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
          else if (i < fc.items.length - 1)
            onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
          if (props.comment) {
            if (coll.comment)
              coll.comment += `
` + props.comment;
            else
              coll.comment = props.comment;
          }
          offset = props.end;
          continue;
        }
        if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key))
          onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
      }
      if (i === 0) {
        if (props.comma)
          onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
      } else {
        if (!props.comma)
          onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
        if (props.comment) {
          let prevItemComment = "";
          loop:
            for (const st of start) {
              switch (st.type) {
                case "comma":
                case "space":
                  break;
                case "comment":
                  prevItemComment = st.source.substring(1);
                  break loop;
                default:
                  break loop;
              }
            }
          if (prevItemComment) {
            let prev = coll.items[coll.items.length - 1];
            if (identity.isPair(prev))
              prev = prev.value ?? prev.key;
            if (prev.comment)
              prev.comment += `
` + prevItemComment;
            else
              prev.comment = prevItemComment;
            props.comment = props.comment.substring(prevItemComment.length + 1);
          }
        }
      }
      if (!isMap && !sep && !props.found) {
        const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
        coll.items.push(valueNode);
        offset = valueNode.range[2];
        if (isBlock(value))
          onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
      } else {
        ctx.atKey = true;
        const keyStart = props.end;
        const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
        if (isBlock(key))
          onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
        ctx.atKey = false;
        const valueProps = resolveProps.resolveProps(sep ?? [], {
          flow: fcName,
          indicator: "map-value-ind",
          next: value,
          offset: keyNode.range[2],
          onError,
          parentIndent: fc.indent,
          startOnNewline: false
        });
        if (valueProps.found) {
          if (!isMap && !props.found && ctx.options.strict) {
            if (sep)
              for (const st of sep) {
                if (st === valueProps.found)
                  break;
                if (st.type === "newline") {
                  onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                  break;
                }
              }
            if (props.start < valueProps.found.offset - 1024)
              onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
          }
        } else if (value) {
          if ("source" in value && value.source?.[0] === ":")
            onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
          else
            onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
        }
        const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
        if (valueNode) {
          if (isBlock(value))
            onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
        } else if (valueProps.comment) {
          if (keyNode.comment)
            keyNode.comment += `
` + valueProps.comment;
          else
            keyNode.comment = valueProps.comment;
        }
        const pair = new Pair.Pair(keyNode, valueNode);
        if (ctx.options.keepSourceTokens)
          pair.srcToken = collItem;
        if (isMap) {
          const map = coll;
          if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
            onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
          map.items.push(pair);
        } else {
          const map = new YAMLMap.YAMLMap(ctx.schema);
          map.flow = true;
          map.items.push(pair);
          const endRange = (valueNode ?? keyNode).range;
          map.range = [keyNode.range[0], endRange[1], endRange[2]];
          coll.items.push(map);
        }
        offset = valueNode ? valueNode.range[2] : valueProps.end;
      }
    }
    const expectedEnd = isMap ? "}" : "]";
    const [ce, ...ee] = fc.end;
    let cePos = offset;
    if (ce?.source === expectedEnd)
      cePos = ce.offset + ce.source.length;
    else {
      const name = fcName[0].toUpperCase() + fcName.substring(1);
      const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
      onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
      if (ce && ce.source.length !== 1)
        ee.unshift(ce);
    }
    if (ee.length > 0) {
      const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
      if (end.comment) {
        if (coll.comment)
          coll.comment += `
` + end.comment;
        else
          coll.comment = end.comment;
      }
      coll.range = [fc.offset, cePos, end.offset];
    } else {
      coll.range = [fc.offset, cePos, cePos];
    }
    return coll;
  }
  exports.resolveFlowCollection = resolveFlowCollection;
});

// yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJS(function(exports) {
  var identity = require_identity();
  var Scalar = require_Scalar();
  var YAMLMap = require_YAMLMap();
  var YAMLSeq = require_YAMLSeq();
  var resolveBlockMap = require_resolve_block_map();
  var resolveBlockSeq = require_resolve_block_seq();
  var resolveFlowCollection = require_resolve_flow_collection();
  function resolveCollection(CN, ctx, token, onError, tagName, tag) {
    const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
    const Coll = coll.constructor;
    if (tagName === "!" || tagName === Coll.tagName) {
      coll.tag = Coll.tagName;
      return coll;
    }
    if (tagName)
      coll.tag = tagName;
    return coll;
  }
  function composeCollection(CN, ctx, token, props, onError) {
    const tagToken = props.tag;
    const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
    if (token.type === "block-seq") {
      const { anchor, newlineAfterProp: nl } = props;
      const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
      if (lastProp && (!nl || nl.offset < lastProp.offset)) {
        const message = "Missing newline after block sequence props";
        onError(lastProp, "MISSING_CHAR", message);
      }
    }
    const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
    if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") {
      return resolveCollection(CN, ctx, token, onError, tagName);
    }
    let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
    if (!tag) {
      const kt = ctx.schema.knownTags[tagName];
      if (kt?.collection === expType) {
        ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
        tag = kt;
      } else {
        if (kt) {
          onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
        } else {
          onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
        }
        return resolveCollection(CN, ctx, token, onError, tagName);
      }
    }
    const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
    const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
    const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
    node.range = coll.range;
    node.tag = tagName;
    if (tag?.format)
      node.format = tag.format;
    return node;
  }
  exports.composeCollection = composeCollection;
});

// yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  function resolveBlockScalar(ctx, scalar, onError) {
    const start = scalar.offset;
    const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
    if (!header)
      return { value: "", type: null, comment: "", range: [start, start, start] };
    const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
    const lines = scalar.source ? splitLines(scalar.source) : [];
    let chompStart = lines.length;
    for (let i = lines.length - 1;i >= 0; --i) {
      const content = lines[i][1];
      if (content === "" || content === "\r")
        chompStart = i;
      else
        break;
    }
    if (chompStart === 0) {
      const value = header.chomp === "+" && lines.length > 0 ? `
`.repeat(Math.max(1, lines.length - 1)) : "";
      let end = start + header.length;
      if (scalar.source)
        end += scalar.source.length;
      return { value, type, comment: header.comment, range: [start, end, end] };
    }
    let trimIndent = scalar.indent + header.indent;
    let offset = scalar.offset + header.length;
    let contentStart = 0;
    for (let i = 0;i < chompStart; ++i) {
      const [indent, content] = lines[i];
      if (content === "" || content === "\r") {
        if (header.indent === 0 && indent.length > trimIndent)
          trimIndent = indent.length;
      } else {
        if (indent.length < trimIndent) {
          const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
          onError(offset + indent.length, "MISSING_CHAR", message);
        }
        if (header.indent === 0)
          trimIndent = indent.length;
        contentStart = i;
        if (trimIndent === 0 && !ctx.atRoot) {
          const message = "Block scalar values in collections must be indented";
          onError(offset, "BAD_INDENT", message);
        }
        break;
      }
      offset += indent.length + content.length + 1;
    }
    for (let i = lines.length - 1;i >= chompStart; --i) {
      if (lines[i][0].length > trimIndent)
        chompStart = i + 1;
    }
    let value = "";
    let sep = "";
    let prevMoreIndented = false;
    for (let i = 0;i < contentStart; ++i)
      value += lines[i][0].slice(trimIndent) + `
`;
    for (let i = contentStart;i < chompStart; ++i) {
      let [indent, content] = lines[i];
      offset += indent.length + content.length + 1;
      const crlf = content[content.length - 1] === "\r";
      if (crlf)
        content = content.slice(0, -1);
      if (content && indent.length < trimIndent) {
        const src = header.indent ? "explicit indentation indicator" : "first line";
        const message = `Block scalar lines must not be less indented than their ${src}`;
        onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
        indent = "";
      }
      if (type === Scalar.Scalar.BLOCK_LITERAL) {
        value += sep + indent.slice(trimIndent) + content;
        sep = `
`;
      } else if (indent.length > trimIndent || content[0] === "\t") {
        if (sep === " ")
          sep = `
`;
        else if (!prevMoreIndented && sep === `
`)
          sep = `

`;
        value += sep + indent.slice(trimIndent) + content;
        sep = `
`;
        prevMoreIndented = true;
      } else if (content === "") {
        if (sep === `
`)
          value += `
`;
        else
          sep = `
`;
      } else {
        value += sep + content;
        sep = " ";
        prevMoreIndented = false;
      }
    }
    switch (header.chomp) {
      case "-":
        break;
      case "+":
        for (let i = chompStart;i < lines.length; ++i)
          value += `
` + lines[i][0].slice(trimIndent);
        if (value[value.length - 1] !== `
`)
          value += `
`;
        break;
      default:
        value += `
`;
    }
    const end = start + header.length + scalar.source.length;
    return { value, type, comment: header.comment, range: [start, end, end] };
  }
  function parseBlockScalarHeader({ offset, props }, strict, onError) {
    if (props[0].type !== "block-scalar-header") {
      onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
      return null;
    }
    const { source } = props[0];
    const mode = source[0];
    let indent = 0;
    let chomp = "";
    let error = -1;
    for (let i = 1;i < source.length; ++i) {
      const ch = source[i];
      if (!chomp && (ch === "-" || ch === "+"))
        chomp = ch;
      else {
        const n = Number(ch);
        if (!indent && n)
          indent = n;
        else if (error === -1)
          error = offset + i;
      }
    }
    if (error !== -1)
      onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
    let hasSpace = false;
    let comment = "";
    let length = source.length;
    for (let i = 1;i < props.length; ++i) {
      const token = props[i];
      switch (token.type) {
        case "space":
          hasSpace = true;
        case "newline":
          length += token.source.length;
          break;
        case "comment":
          if (strict && !hasSpace) {
            const message = "Comments must be separated from other tokens by white space characters";
            onError(token, "MISSING_CHAR", message);
          }
          length += token.source.length;
          comment = token.source.substring(1);
          break;
        case "error":
          onError(token, "UNEXPECTED_TOKEN", token.message);
          length += token.source.length;
          break;
        default: {
          const message = `Unexpected token in block scalar header: ${token.type}`;
          onError(token, "UNEXPECTED_TOKEN", message);
          const ts = token.source;
          if (ts && typeof ts === "string")
            length += ts.length;
        }
      }
    }
    return { mode, indent, chomp, comment, length };
  }
  function splitLines(source) {
    const split = source.split(/\n( *)/);
    const first = split[0];
    const m = first.match(/^( *)/);
    const line0 = m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first];
    const lines = [line0];
    for (let i = 1;i < split.length; i += 2)
      lines.push([split[i], split[i + 1]]);
    return lines;
  }
  exports.resolveBlockScalar = resolveBlockScalar;
});

// yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJS(function(exports) {
  var Scalar = require_Scalar();
  var resolveEnd = require_resolve_end();
  function resolveFlowScalar(scalar, strict, onError) {
    const { offset, type, source, end } = scalar;
    let _type;
    let value;
    const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
    switch (type) {
      case "scalar":
        _type = Scalar.Scalar.PLAIN;
        value = plainValue(source, _onError);
        break;
      case "single-quoted-scalar":
        _type = Scalar.Scalar.QUOTE_SINGLE;
        value = singleQuotedValue(source, _onError);
        break;
      case "double-quoted-scalar":
        _type = Scalar.Scalar.QUOTE_DOUBLE;
        value = doubleQuotedValue(source, _onError);
        break;
      default:
        onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
        return {
          value: "",
          type: null,
          comment: "",
          range: [offset, offset + source.length, offset + source.length]
        };
    }
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
    return {
      value,
      type: _type,
      comment: re.comment,
      range: [offset, valueEnd, re.offset]
    };
  }
  function plainValue(source, onError) {
    let badChar = "";
    switch (source[0]) {
      case "\t":
        badChar = "a tab character";
        break;
      case ",":
        badChar = "flow indicator character ,";
        break;
      case "%":
        badChar = "directive indicator character %";
        break;
      case "|":
      case ">": {
        badChar = `block scalar indicator ${source[0]}`;
        break;
      }
      case "@":
      case "`": {
        badChar = `reserved character ${source[0]}`;
        break;
      }
    }
    if (badChar)
      onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
    return unfoldLines(source);
  }
  function singleQuotedValue(source, onError) {
    if (source[source.length - 1] !== "'" || source.length === 1)
      onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
    return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
  }
  function unfoldLines(source) {
    const line = /(.*?)\r?\n/sy;
    let match = line.exec(source);
    if (!match)
      return source;
    let trimEnd, trimBoth;
    try {
      trimEnd = new RegExp("(?<![ \t])[ \t]+$");
      trimBoth = new RegExp("^[ \t]+|(?<![ \t])[ \t]+$", "g");
    } catch {
      trimEnd = /[ \t]+$/;
      trimBoth = /^[ \t]+|[ \t]+$/g;
    }
    let res = match[1].replace(trimEnd, "");
    let sep = " ";
    let pos = line.lastIndex;
    while (match = line.exec(source)) {
      const lm = match[1].replace(trimBoth, "");
      if (lm === "") {
        if (sep === `
`)
          res += sep;
        else
          sep = `
`;
      } else {
        res += sep + lm;
        sep = " ";
      }
      pos = line.lastIndex;
    }
    const last = /[ \t]*(.*)/sy;
    last.lastIndex = pos;
    match = last.exec(source);
    return res + sep + (match?.[1] ?? "");
  }
  function doubleQuotedValue(source, onError) {
    let res = "";
    for (let i = 1;i < source.length - 1; ++i) {
      const ch = source[i];
      if (ch === "\r" && source[i + 1] === `
`)
        continue;
      if (ch === `
`) {
        const { fold, offset } = foldNewline(source, i);
        res += fold;
        i = offset;
      } else if (ch === "\\") {
        let next = source[++i];
        const cc = escapeCodes[next];
        if (cc)
          res += cc;
        else if (next === `
`) {
          next = source[i + 1];
          while (next === " " || next === "\t")
            next = source[++i + 1];
        } else if (next === "\r" && source[i + 1] === `
`) {
          next = source[++i + 1];
          while (next === " " || next === "\t")
            next = source[++i + 1];
        } else if (next === "x" || next === "u" || next === "U") {
          const length = next === "x" ? 2 : next === "u" ? 4 : 8;
          res += parseCharCode(source, i + 1, length, onError);
          i += length;
        } else {
          const raw = source.substr(i - 1, 2);
          onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
          res += raw;
        }
      } else if (ch === " " || ch === "\t") {
        const wsStart = i;
        let next = source[i + 1];
        while (next === " " || next === "\t")
          next = source[++i + 1];
        if (next !== `
` && !(next === "\r" && source[i + 2] === `
`))
          res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
      } else {
        res += ch;
      }
    }
    if (source[source.length - 1] !== '"' || source.length === 1)
      onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
    return res;
  }
  function foldNewline(source, offset) {
    let fold = "";
    let ch = source[offset + 1];
    while (ch === " " || ch === "\t" || ch === `
` || ch === "\r") {
      if (ch === "\r" && source[offset + 2] !== `
`)
        break;
      if (ch === `
`)
        fold += `
`;
      offset += 1;
      ch = source[offset + 1];
    }
    if (!fold)
      fold = " ";
    return { fold, offset };
  }
  var escapeCodes = {
    "0": "\x00",
    a: "\x07",
    b: "\b",
    e: "\x1B",
    f: "\f",
    n: `
`,
    r: "\r",
    t: "\t",
    v: "\v",
    N: "",
    _: " ",
    L: "\u2028",
    P: "\u2029",
    " ": " ",
    '"': '"',
    "/": "/",
    "\\": "\\",
    "\t": "\t"
  };
  function parseCharCode(source, offset, length, onError) {
    const cc = source.substr(offset, length);
    const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
    const code = ok ? parseInt(cc, 16) : NaN;
    try {
      return String.fromCodePoint(code);
    } catch {
      const raw = source.substr(offset - 2, length + 2);
      onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
      return raw;
    }
  }
  exports.resolveFlowScalar = resolveFlowScalar;
});

// yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJS(function(exports) {
  var identity = require_identity();
  var Scalar = require_Scalar();
  var resolveBlockScalar = require_resolve_block_scalar();
  var resolveFlowScalar = require_resolve_flow_scalar();
  function composeScalar(ctx, token, tagToken, onError) {
    const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
    const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
    let tag;
    if (ctx.options.stringKeys && ctx.atKey) {
      tag = ctx.schema[identity.SCALAR];
    } else if (tagName)
      tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
    else if (token.type === "scalar")
      tag = findScalarTagByTest(ctx, value, token, onError);
    else
      tag = ctx.schema[identity.SCALAR];
    let scalar;
    try {
      const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
      scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
    } catch (error) {
      const msg = error instanceof Error ? error.message : String(error);
      onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
      scalar = new Scalar.Scalar(value);
    }
    scalar.range = range;
    scalar.source = value;
    if (type)
      scalar.type = type;
    if (tagName)
      scalar.tag = tagName;
    if (tag.format)
      scalar.format = tag.format;
    if (comment)
      scalar.comment = comment;
    return scalar;
  }
  function findScalarTagByName(schema, value, tagName, tagToken, onError) {
    if (tagName === "!")
      return schema[identity.SCALAR];
    const matchWithTest = [];
    for (const tag of schema.tags) {
      if (!tag.collection && tag.tag === tagName) {
        if (tag.default && tag.test)
          matchWithTest.push(tag);
        else
          return tag;
      }
    }
    for (const tag of matchWithTest)
      if (tag.test?.test(value))
        return tag;
    const kt = schema.knownTags[tagName];
    if (kt && !kt.collection) {
      schema.tags.push(Object.assign({}, kt, { default: false, test: undefined }));
      return kt;
    }
    onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
    return schema[identity.SCALAR];
  }
  function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
    const tag = schema.tags.find((tag) => (tag.default === true || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
    if (schema.compat) {
      const compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
      if (tag.tag !== compat.tag) {
        const ts = directives.tagString(tag.tag);
        const cs = directives.tagString(compat.tag);
        const msg = `Value may be parsed as either ${ts} or ${cs}`;
        onError(token, "TAG_RESOLVE_FAILED", msg, true);
      }
    }
    return tag;
  }
  exports.composeScalar = composeScalar;
});

// yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJS(function(exports) {
  function emptyScalarPosition(offset, before, pos) {
    if (before) {
      pos ?? (pos = before.length);
      for (let i = pos - 1;i >= 0; --i) {
        let st = before[i];
        switch (st.type) {
          case "space":
          case "comment":
          case "newline":
            offset -= st.source.length;
            continue;
        }
        st = before[++i];
        while (st?.type === "space") {
          offset += st.source.length;
          st = before[++i];
        }
        break;
      }
    }
    return offset;
  }
  exports.emptyScalarPosition = emptyScalarPosition;
});

// yaml/dist/compose/compose-node.js
var require_compose_node = __commonJS(function(exports) {
  var Alias = require_Alias();
  var identity = require_identity();
  var composeCollection = require_compose_collection();
  var composeScalar = require_compose_scalar();
  var resolveEnd = require_resolve_end();
  var utilEmptyScalarPosition = require_util_empty_scalar_position();
  var CN = { composeNode, composeEmptyNode };
  function composeNode(ctx, token, props, onError) {
    const atKey = ctx.atKey;
    const { spaceBefore, comment, anchor, tag } = props;
    let node;
    let isSrcToken = true;
    switch (token.type) {
      case "alias":
        node = composeAlias(ctx, token, onError);
        if (anchor || tag)
          onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
        break;
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
      case "block-scalar":
        node = composeScalar.composeScalar(ctx, token, tag, onError);
        if (anchor)
          node.anchor = anchor.source.substring(1);
        break;
      case "block-map":
      case "block-seq":
      case "flow-collection":
        try {
          node = composeCollection.composeCollection(CN, ctx, token, props, onError);
          if (anchor)
            node.anchor = anchor.source.substring(1);
        } catch (error) {
          const message = error instanceof Error ? error.message : String(error);
          onError(token, "RESOURCE_EXHAUSTION", message);
        }
        break;
      default: {
        const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
        onError(token, "UNEXPECTED_TOKEN", message);
        isSrcToken = false;
      }
    }
    node ?? (node = composeEmptyNode(ctx, token.offset, undefined, null, props, onError));
    if (anchor && node.anchor === "")
      onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
    if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
      const msg = "With stringKeys, all keys must be strings";
      onError(tag ?? token, "NON_STRING_KEY", msg);
    }
    if (spaceBefore)
      node.spaceBefore = true;
    if (comment) {
      if (token.type === "scalar" && token.source === "")
        node.comment = comment;
      else
        node.commentBefore = comment;
    }
    if (ctx.options.keepSourceTokens && isSrcToken)
      node.srcToken = token;
    return node;
  }
  function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
    const token = {
      type: "scalar",
      offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
      indent: -1,
      source: ""
    };
    const node = composeScalar.composeScalar(ctx, token, tag, onError);
    if (anchor) {
      node.anchor = anchor.source.substring(1);
      if (node.anchor === "")
        onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
    }
    if (spaceBefore)
      node.spaceBefore = true;
    if (comment) {
      node.comment = comment;
      node.range[2] = end;
    }
    return node;
  }
  function composeAlias({ options }, { offset, source, end }, onError) {
    const alias = new Alias.Alias(source.substring(1));
    if (alias.source === "")
      onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
    if (alias.source.endsWith(":"))
      onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
    alias.range = [offset, valueEnd, re.offset];
    if (re.comment)
      alias.comment = re.comment;
    return alias;
  }
  exports.composeEmptyNode = composeEmptyNode;
  exports.composeNode = composeNode;
});

// yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJS(function(exports) {
  var Document = require_Document();
  var composeNode = require_compose_node();
  var resolveEnd = require_resolve_end();
  var resolveProps = require_resolve_props();
  function composeDoc(options, directives, { offset, start, value, end }, onError) {
    const opts = Object.assign({ _directives: directives }, options);
    const doc = new Document.Document(undefined, opts);
    const ctx = {
      atKey: false,
      atRoot: true,
      directives: doc.directives,
      options: doc.options,
      schema: doc.schema
    };
    const props = resolveProps.resolveProps(start, {
      indicator: "doc-start",
      next: value ?? end?.[0],
      offset,
      onError,
      parentIndent: 0,
      startOnNewline: true
    });
    if (props.found) {
      doc.directives.docStart = true;
      if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline)
        onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
    }
    doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
    const contentEnd = doc.contents.range[2];
    const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
    if (re.comment)
      doc.comment = re.comment;
    doc.range = [offset, contentEnd, re.offset];
    return doc;
  }
  exports.composeDoc = composeDoc;
});

// yaml/dist/compose/composer.js
var require_composer = __commonJS(function(exports) {
  var node_process = __require("process");
  var directives = require_directives();
  var Document = require_Document();
  var errors = require_errors();
  var identity = require_identity();
  var composeDoc = require_compose_doc();
  var resolveEnd = require_resolve_end();
  function getErrorPos(src) {
    if (typeof src === "number")
      return [src, src + 1];
    if (Array.isArray(src))
      return src.length === 2 ? src : [src[0], src[1]];
    const { offset, source } = src;
    return [offset, offset + (typeof source === "string" ? source.length : 1)];
  }
  function parsePrelude(prelude) {
    let comment = "";
    let atComment = false;
    let afterEmptyLine = false;
    for (let i = 0;i < prelude.length; ++i) {
      const source = prelude[i];
      switch (source[0]) {
        case "#":
          comment += (comment === "" ? "" : afterEmptyLine ? `

` : `
`) + (source.substring(1) || " ");
          atComment = true;
          afterEmptyLine = false;
          break;
        case "%":
          if (prelude[i + 1]?.[0] !== "#")
            i += 1;
          atComment = false;
          break;
        default:
          if (!atComment)
            afterEmptyLine = true;
          atComment = false;
      }
    }
    return { comment, afterEmptyLine };
  }

  class Composer {
    constructor(options = {}) {
      this.doc = null;
      this.atDirectives = false;
      this.prelude = [];
      this.errors = [];
      this.warnings = [];
      this.onError = (source, code, message, warning) => {
        const pos = getErrorPos(source);
        if (warning)
          this.warnings.push(new errors.YAMLWarning(pos, code, message));
        else
          this.errors.push(new errors.YAMLParseError(pos, code, message));
      };
      this.directives = new directives.Directives({ version: options.version || "1.2" });
      this.options = options;
    }
    decorate(doc, afterDoc) {
      const { comment, afterEmptyLine } = parsePrelude(this.prelude);
      if (comment) {
        const dc = doc.contents;
        if (afterDoc) {
          doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
        } else if (afterEmptyLine || doc.directives.docStart || !dc) {
          doc.commentBefore = comment;
        } else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
          let it = dc.items[0];
          if (identity.isPair(it))
            it = it.key;
          const cb = it.commentBefore;
          it.commentBefore = cb ? `${comment}
${cb}` : comment;
        } else {
          const cb = dc.commentBefore;
          dc.commentBefore = cb ? `${comment}
${cb}` : comment;
        }
      }
      if (afterDoc) {
        for (let i = 0;i < this.errors.length; ++i)
          doc.errors.push(this.errors[i]);
        for (let i = 0;i < this.warnings.length; ++i)
          doc.warnings.push(this.warnings[i]);
      } else {
        doc.errors = this.errors;
        doc.warnings = this.warnings;
      }
      this.prelude = [];
      this.errors = [];
      this.warnings = [];
    }
    streamInfo() {
      return {
        comment: parsePrelude(this.prelude).comment,
        directives: this.directives,
        errors: this.errors,
        warnings: this.warnings
      };
    }
    *compose(tokens, forceDoc = false, endOffset = -1) {
      for (const token of tokens)
        yield* this.next(token);
      yield* this.end(forceDoc, endOffset);
    }
    *next(token) {
      if (node_process.env.LOG_STREAM)
        console.dir(token, { depth: null });
      switch (token.type) {
        case "directive":
          this.directives.add(token.source, (offset, message, warning) => {
            const pos = getErrorPos(token);
            pos[0] += offset;
            this.onError(pos, "BAD_DIRECTIVE", message, warning);
          });
          this.prelude.push(token.source);
          this.atDirectives = true;
          break;
        case "document": {
          const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
          if (this.atDirectives && !doc.directives.docStart)
            this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
          this.decorate(doc, false);
          if (this.doc)
            yield this.doc;
          this.doc = doc;
          this.atDirectives = false;
          break;
        }
        case "byte-order-mark":
        case "space":
          break;
        case "comment":
        case "newline":
          this.prelude.push(token.source);
          break;
        case "error": {
          const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
          const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
          if (this.atDirectives || !this.doc)
            this.errors.push(error);
          else
            this.doc.errors.push(error);
          break;
        }
        case "doc-end": {
          if (!this.doc) {
            const msg = "Unexpected doc-end without preceding document";
            this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
            break;
          }
          this.doc.directives.docEnd = true;
          const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
          this.decorate(this.doc, true);
          if (end.comment) {
            const dc = this.doc.comment;
            this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
          }
          this.doc.range[2] = end.offset;
          break;
        }
        default:
          this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
      }
    }
    *end(forceDoc = false, endOffset = -1) {
      if (this.doc) {
        this.decorate(this.doc, true);
        yield this.doc;
        this.doc = null;
      } else if (forceDoc) {
        const opts = Object.assign({ _directives: this.directives }, this.options);
        const doc = new Document.Document(undefined, opts);
        if (this.atDirectives)
          this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
        doc.range = [0, endOffset, endOffset];
        this.decorate(doc, false);
        yield doc;
      }
    }
  }
  exports.Composer = Composer;
});

// yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJS(function(exports) {
  var resolveBlockScalar = require_resolve_block_scalar();
  var resolveFlowScalar = require_resolve_flow_scalar();
  var errors = require_errors();
  var stringifyString = require_stringifyString();
  function resolveAsScalar(token, strict = true, onError) {
    if (token) {
      const _onError = (pos, code, message) => {
        const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
        if (onError)
          onError(offset, code, message);
        else
          throw new errors.YAMLParseError([offset, offset + 1], code, message);
      };
      switch (token.type) {
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
          return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
        case "block-scalar":
          return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
      }
    }
    return null;
  }
  function createScalarToken(value, context) {
    const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
    const source = stringifyString.stringifyString({ type, value }, {
      implicitKey,
      indent: indent > 0 ? " ".repeat(indent) : "",
      inFlow,
      options: { blockQuote: true, lineWidth: -1 }
    });
    const end = context.end ?? [
      { type: "newline", offset: -1, indent, source: `
` }
    ];
    switch (source[0]) {
      case "|":
      case ">": {
        const he = source.indexOf(`
`);
        const head = source.substring(0, he);
        const body = source.substring(he + 1) + `
`;
        const props = [
          { type: "block-scalar-header", offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, end))
          props.push({ type: "newline", offset: -1, indent, source: `
` });
        return { type: "block-scalar", offset, indent, props, source: body };
      }
      case '"':
        return { type: "double-quoted-scalar", offset, indent, source, end };
      case "'":
        return { type: "single-quoted-scalar", offset, indent, source, end };
      default:
        return { type: "scalar", offset, indent, source, end };
    }
  }
  function setScalarValue(token, value, context = {}) {
    let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
    let indent = "indent" in token ? token.indent : null;
    if (afterKey && typeof indent === "number")
      indent += 2;
    if (!type)
      switch (token.type) {
        case "single-quoted-scalar":
          type = "QUOTE_SINGLE";
          break;
        case "double-quoted-scalar":
          type = "QUOTE_DOUBLE";
          break;
        case "block-scalar": {
          const header = token.props[0];
          if (header.type !== "block-scalar-header")
            throw new Error("Invalid block scalar header");
          type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
          break;
        }
        default:
          type = "PLAIN";
      }
    const source = stringifyString.stringifyString({ type, value }, {
      implicitKey: implicitKey || indent === null,
      indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
      inFlow,
      options: { blockQuote: true, lineWidth: -1 }
    });
    switch (source[0]) {
      case "|":
      case ">":
        setBlockScalarValue(token, source);
        break;
      case '"':
        setFlowScalarValue(token, source, "double-quoted-scalar");
        break;
      case "'":
        setFlowScalarValue(token, source, "single-quoted-scalar");
        break;
      default:
        setFlowScalarValue(token, source, "scalar");
    }
  }
  function setBlockScalarValue(token, source) {
    const he = source.indexOf(`
`);
    const head = source.substring(0, he);
    const body = source.substring(he + 1) + `
`;
    if (token.type === "block-scalar") {
      const header = token.props[0];
      if (header.type !== "block-scalar-header")
        throw new Error("Invalid block scalar header");
      header.source = head;
      token.source = body;
    } else {
      const { offset } = token;
      const indent = "indent" in token ? token.indent : -1;
      const props = [
        { type: "block-scalar-header", offset, indent, source: head }
      ];
      if (!addEndtoBlockProps(props, "end" in token ? token.end : undefined))
        props.push({ type: "newline", offset: -1, indent, source: `
` });
      for (const key of Object.keys(token))
        if (key !== "type" && key !== "offset")
          delete token[key];
      Object.assign(token, { type: "block-scalar", indent, props, source: body });
    }
  }
  function addEndtoBlockProps(props, end) {
    if (end)
      for (const st of end)
        switch (st.type) {
          case "space":
          case "comment":
            props.push(st);
            break;
          case "newline":
            props.push(st);
            return true;
        }
    return false;
  }
  function setFlowScalarValue(token, source, type) {
    switch (token.type) {
      case "scalar":
      case "double-quoted-scalar":
      case "single-quoted-scalar":
        token.type = type;
        token.source = source;
        break;
      case "block-scalar": {
        const end = token.props.slice(1);
        let oa = source.length;
        if (token.props[0].type === "block-scalar-header")
          oa -= token.props[0].source.length;
        for (const tok of end)
          tok.offset += oa;
        delete token.props;
        Object.assign(token, { type, source, end });
        break;
      }
      case "block-map":
      case "block-seq": {
        const offset = token.offset + source.length;
        const nl = { type: "newline", offset, indent: token.indent, source: `
` };
        delete token.items;
        Object.assign(token, { type, source, end: [nl] });
        break;
      }
      default: {
        const indent = "indent" in token ? token.indent : -1;
        const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
        for (const key of Object.keys(token))
          if (key !== "type" && key !== "offset")
            delete token[key];
        Object.assign(token, { type, indent, source, end });
      }
    }
  }
  exports.createScalarToken = createScalarToken;
  exports.resolveAsScalar = resolveAsScalar;
  exports.setScalarValue = setScalarValue;
});

// yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJS(function(exports) {
  var stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
  function stringifyToken(token) {
    switch (token.type) {
      case "block-scalar": {
        let res = "";
        for (const tok of token.props)
          res += stringifyToken(tok);
        return res + token.source;
      }
      case "block-map":
      case "block-seq": {
        let res = "";
        for (const item of token.items)
          res += stringifyItem(item);
        return res;
      }
      case "flow-collection": {
        let res = token.start.source;
        for (const item of token.items)
          res += stringifyItem(item);
        for (const st of token.end)
          res += st.source;
        return res;
      }
      case "document": {
        let res = stringifyItem(token);
        if (token.end)
          for (const st of token.end)
            res += st.source;
        return res;
      }
      default: {
        let res = token.source;
        if ("end" in token && token.end)
          for (const st of token.end)
            res += st.source;
        return res;
      }
    }
  }
  function stringifyItem({ start, key, sep, value }) {
    let res = "";
    for (const st of start)
      res += st.source;
    if (key)
      res += stringifyToken(key);
    if (sep)
      for (const st of sep)
        res += st.source;
    if (value)
      res += stringifyToken(value);
    return res;
  }
  exports.stringify = stringify;
});

// yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJS(function(exports) {
  var BREAK = /* @__PURE__ */ Symbol("break visit");
  var SKIP = /* @__PURE__ */ Symbol("skip children");
  var REMOVE = /* @__PURE__ */ Symbol("remove item");
  function visit(cst, visitor) {
    if ("type" in cst && cst.type === "document")
      cst = { start: cst.start, value: cst.value };
    _visit(Object.freeze([]), cst, visitor);
  }
  visit.BREAK = BREAK;
  visit.SKIP = SKIP;
  visit.REMOVE = REMOVE;
  visit.itemAtPath = (cst, path) => {
    let item = cst;
    for (const [field, index] of path) {
      const tok = item?.[field];
      if (tok && "items" in tok) {
        item = tok.items[index];
      } else
        return;
    }
    return item;
  };
  visit.parentCollection = (cst, path) => {
    const parent = visit.itemAtPath(cst, path.slice(0, -1));
    const field = path[path.length - 1][0];
    const coll = parent?.[field];
    if (coll && "items" in coll)
      return coll;
    throw new Error("Parent collection not found");
  };
  function _visit(path, item, visitor) {
    let ctrl = visitor(item, path);
    if (typeof ctrl === "symbol")
      return ctrl;
    for (const field of ["key", "value"]) {
      const token = item[field];
      if (token && "items" in token) {
        for (let i = 0;i < token.items.length; ++i) {
          const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
          if (typeof ci === "number")
            i = ci - 1;
          else if (ci === BREAK)
            return BREAK;
          else if (ci === REMOVE) {
            token.items.splice(i, 1);
            i -= 1;
          }
        }
        if (typeof ctrl === "function" && field === "key")
          ctrl = ctrl(item, path);
      }
    }
    return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
  }
  exports.visit = visit;
});

// yaml/dist/parse/cst.js
var require_cst = __commonJS(function(exports) {
  var cstScalar = require_cst_scalar();
  var cstStringify = require_cst_stringify();
  var cstVisit = require_cst_visit();
  var BOM = "\uFEFF";
  var DOCUMENT = "\x02";
  var FLOW_END = "\x18";
  var SCALAR = "\x1F";
  var isCollection = (token) => !!token && "items" in token;
  var isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
  function prettyToken(token) {
    switch (token) {
      case BOM:
        return "<BOM>";
      case DOCUMENT:
        return "<DOC>";
      case FLOW_END:
        return "<FLOW_END>";
      case SCALAR:
        return "<SCALAR>";
      default:
        return JSON.stringify(token);
    }
  }
  function tokenType(source) {
    switch (source) {
      case BOM:
        return "byte-order-mark";
      case DOCUMENT:
        return "doc-mode";
      case FLOW_END:
        return "flow-error-end";
      case SCALAR:
        return "scalar";
      case "---":
        return "doc-start";
      case "...":
        return "doc-end";
      case "":
      case `
`:
      case `\r
`:
        return "newline";
      case "-":
        return "seq-item-ind";
      case "?":
        return "explicit-key-ind";
      case ":":
        return "map-value-ind";
      case "{":
        return "flow-map-start";
      case "}":
        return "flow-map-end";
      case "[":
        return "flow-seq-start";
      case "]":
        return "flow-seq-end";
      case ",":
        return "comma";
    }
    switch (source[0]) {
      case " ":
      case "\t":
        return "space";
      case "#":
        return "comment";
      case "%":
        return "directive-line";
      case "*":
        return "alias";
      case "&":
        return "anchor";
      case "!":
        return "tag";
      case "'":
        return "single-quoted-scalar";
      case '"':
        return "double-quoted-scalar";
      case "|":
      case ">":
        return "block-scalar-header";
    }
    return null;
  }
  exports.createScalarToken = cstScalar.createScalarToken;
  exports.resolveAsScalar = cstScalar.resolveAsScalar;
  exports.setScalarValue = cstScalar.setScalarValue;
  exports.stringify = cstStringify.stringify;
  exports.visit = cstVisit.visit;
  exports.BOM = BOM;
  exports.DOCUMENT = DOCUMENT;
  exports.FLOW_END = FLOW_END;
  exports.SCALAR = SCALAR;
  exports.isCollection = isCollection;
  exports.isScalar = isScalar;
  exports.prettyToken = prettyToken;
  exports.tokenType = tokenType;
});

// yaml/dist/parse/lexer.js
var require_lexer = __commonJS(function(exports) {
  var cst = require_cst();
  function isEmpty(ch) {
    switch (ch) {
      case undefined:
      case " ":
      case `
`:
      case "\r":
      case "\t":
        return true;
      default:
        return false;
    }
  }
  var hexDigits = new Set("0123456789ABCDEFabcdef");
  var tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
  var flowIndicatorChars = new Set(",[]{}");
  var invalidAnchorChars = new Set(` ,[]{}
\r	`);
  var isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);

  class Lexer {
    constructor() {
      this.atEnd = false;
      this.blockScalarIndent = -1;
      this.blockScalarKeep = false;
      this.buffer = "";
      this.flowKey = false;
      this.flowLevel = 0;
      this.indentNext = 0;
      this.indentValue = 0;
      this.lineEndPos = null;
      this.next = null;
      this.pos = 0;
    }
    *lex(source, incomplete = false) {
      if (source) {
        if (typeof source !== "string")
          throw TypeError("source is not a string");
        this.buffer = this.buffer ? this.buffer + source : source;
        this.lineEndPos = null;
      }
      this.atEnd = !incomplete;
      let next = this.next ?? "stream";
      while (next && (incomplete || this.hasChars(1)))
        next = yield* this.parseNext(next);
    }
    atLineEnd() {
      let i = this.pos;
      let ch = this.buffer[i];
      while (ch === " " || ch === "\t")
        ch = this.buffer[++i];
      if (!ch || ch === "#" || ch === `
`)
        return true;
      if (ch === "\r")
        return this.buffer[i + 1] === `
`;
      return false;
    }
    charAt(n) {
      return this.buffer[this.pos + n];
    }
    continueScalar(offset) {
      let ch = this.buffer[offset];
      if (this.indentNext > 0) {
        let indent = 0;
        while (ch === " ")
          ch = this.buffer[++indent + offset];
        if (ch === "\r") {
          const next = this.buffer[indent + offset + 1];
          if (next === `
` || !next && !this.atEnd)
            return offset + indent + 1;
        }
        return ch === `
` || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
      }
      if (ch === "-" || ch === ".") {
        const dt = this.buffer.substr(offset, 3);
        if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3]))
          return -1;
      }
      return offset;
    }
    getLine() {
      let end = this.lineEndPos;
      if (typeof end !== "number" || end !== -1 && end < this.pos) {
        end = this.buffer.indexOf(`
`, this.pos);
        this.lineEndPos = end;
      }
      if (end === -1)
        return this.atEnd ? this.buffer.substring(this.pos) : null;
      if (this.buffer[end - 1] === "\r")
        end -= 1;
      return this.buffer.substring(this.pos, end);
    }
    hasChars(n) {
      return this.pos + n <= this.buffer.length;
    }
    setNext(state) {
      this.buffer = this.buffer.substring(this.pos);
      this.pos = 0;
      this.lineEndPos = null;
      this.next = state;
      return null;
    }
    peek(n) {
      return this.buffer.substr(this.pos, n);
    }
    *parseNext(next) {
      switch (next) {
        case "stream":
          return yield* this.parseStream();
        case "line-start":
          return yield* this.parseLineStart();
        case "block-start":
          return yield* this.parseBlockStart();
        case "doc":
          return yield* this.parseDocument();
        case "flow":
          return yield* this.parseFlowCollection();
        case "quoted-scalar":
          return yield* this.parseQuotedScalar();
        case "block-scalar":
          return yield* this.parseBlockScalar();
        case "plain-scalar":
          return yield* this.parsePlainScalar();
      }
    }
    *parseStream() {
      let line = this.getLine();
      if (line === null)
        return this.setNext("stream");
      if (line[0] === cst.BOM) {
        yield* this.pushCount(1);
        line = line.substring(1);
      }
      if (line[0] === "%") {
        let dirEnd = line.length;
        let cs = line.indexOf("#");
        while (cs !== -1) {
          const ch = line[cs - 1];
          if (ch === " " || ch === "\t") {
            dirEnd = cs - 1;
            break;
          } else {
            cs = line.indexOf("#", cs + 1);
          }
        }
        while (true) {
          const ch = line[dirEnd - 1];
          if (ch === " " || ch === "\t")
            dirEnd -= 1;
          else
            break;
        }
        const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
        yield* this.pushCount(line.length - n);
        this.pushNewline();
        return "stream";
      }
      if (this.atLineEnd()) {
        const sp = yield* this.pushSpaces(true);
        yield* this.pushCount(line.length - sp);
        yield* this.pushNewline();
        return "stream";
      }
      yield cst.DOCUMENT;
      return yield* this.parseLineStart();
    }
    *parseLineStart() {
      const ch = this.charAt(0);
      if (!ch && !this.atEnd)
        return this.setNext("line-start");
      if (ch === "-" || ch === ".") {
        if (!this.atEnd && !this.hasChars(4))
          return this.setNext("line-start");
        const s = this.peek(3);
        if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
          yield* this.pushCount(3);
          this.indentValue = 0;
          this.indentNext = 0;
          return s === "---" ? "doc" : "stream";
        }
      }
      this.indentValue = yield* this.pushSpaces(false);
      if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
        this.indentNext = this.indentValue;
      return yield* this.parseBlockStart();
    }
    *parseBlockStart() {
      const [ch0, ch1] = this.peek(2);
      if (!ch1 && !this.atEnd)
        return this.setNext("block-start");
      if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
        const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
        this.indentNext = this.indentValue + 1;
        this.indentValue += n;
        return "block-start";
      }
      return "doc";
    }
    *parseDocument() {
      yield* this.pushSpaces(true);
      const line = this.getLine();
      if (line === null)
        return this.setNext("doc");
      let n = yield* this.pushIndicators();
      switch (line[n]) {
        case "#":
          yield* this.pushCount(line.length - n);
        case undefined:
          yield* this.pushNewline();
          return yield* this.parseLineStart();
        case "{":
        case "[":
          yield* this.pushCount(1);
          this.flowKey = false;
          this.flowLevel = 1;
          return "flow";
        case "}":
        case "]":
          yield* this.pushCount(1);
          return "doc";
        case "*":
          yield* this.pushUntil(isNotAnchorChar);
          return "doc";
        case '"':
        case "'":
          return yield* this.parseQuotedScalar();
        case "|":
        case ">":
          n += yield* this.parseBlockScalarHeader();
          n += yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - n);
          yield* this.pushNewline();
          return yield* this.parseBlockScalar();
        default:
          return yield* this.parsePlainScalar();
      }
    }
    *parseFlowCollection() {
      let nl, sp;
      let indent = -1;
      do {
        nl = yield* this.pushNewline();
        if (nl > 0) {
          sp = yield* this.pushSpaces(false);
          this.indentValue = indent = sp;
        } else {
          sp = 0;
        }
        sp += yield* this.pushSpaces(true);
      } while (nl + sp > 0);
      const line = this.getLine();
      if (line === null)
        return this.setNext("flow");
      if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
        const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
        if (!atFlowEndMarker) {
          this.flowLevel = 0;
          yield cst.FLOW_END;
          return yield* this.parseLineStart();
        }
      }
      let n = 0;
      while (line[n] === ",") {
        n += yield* this.pushCount(1);
        n += yield* this.pushSpaces(true);
        this.flowKey = false;
      }
      n += yield* this.pushIndicators();
      switch (line[n]) {
        case undefined:
          return "flow";
        case "#":
          yield* this.pushCount(line.length - n);
          return "flow";
        case "{":
        case "[":
          yield* this.pushCount(1);
          this.flowKey = false;
          this.flowLevel += 1;
          return "flow";
        case "}":
        case "]":
          yield* this.pushCount(1);
          this.flowKey = true;
          this.flowLevel -= 1;
          return this.flowLevel ? "flow" : "doc";
        case "*":
          yield* this.pushUntil(isNotAnchorChar);
          return "flow";
        case '"':
        case "'":
          this.flowKey = true;
          return yield* this.parseQuotedScalar();
        case ":": {
          const next = this.charAt(1);
          if (this.flowKey || isEmpty(next) || next === ",") {
            this.flowKey = false;
            yield* this.pushCount(1);
            yield* this.pushSpaces(true);
            return "flow";
          }
        }
        default:
          this.flowKey = false;
          return yield* this.parsePlainScalar();
      }
    }
    *parseQuotedScalar() {
      const quote = this.charAt(0);
      let end = this.buffer.indexOf(quote, this.pos + 1);
      if (quote === "'") {
        while (end !== -1 && this.buffer[end + 1] === "'")
          end = this.buffer.indexOf("'", end + 2);
      } else {
        while (end !== -1) {
          let n = 0;
          while (this.buffer[end - 1 - n] === "\\")
            n += 1;
          if (n % 2 === 0)
            break;
          end = this.buffer.indexOf('"', end + 1);
        }
      }
      const qb = this.buffer.substring(0, end);
      let nl = qb.indexOf(`
`, this.pos);
      if (nl !== -1) {
        while (nl !== -1) {
          const cs = this.continueScalar(nl + 1);
          if (cs === -1)
            break;
          nl = qb.indexOf(`
`, cs);
        }
        if (nl !== -1) {
          end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
        }
      }
      if (end === -1) {
        if (!this.atEnd)
          return this.setNext("quoted-scalar");
        end = this.buffer.length;
      }
      yield* this.pushToIndex(end + 1, false);
      return this.flowLevel ? "flow" : "doc";
    }
    *parseBlockScalarHeader() {
      this.blockScalarIndent = -1;
      this.blockScalarKeep = false;
      let i = this.pos;
      while (true) {
        const ch = this.buffer[++i];
        if (ch === "+")
          this.blockScalarKeep = true;
        else if (ch > "0" && ch <= "9")
          this.blockScalarIndent = Number(ch) - 1;
        else if (ch !== "-")
          break;
      }
      return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
    }
    *parseBlockScalar() {
      let nl = this.pos - 1;
      let indent = 0;
      let ch;
      loop:
        for (let i = this.pos;ch = this.buffer[i]; ++i) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case `
`:
              nl = i;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === `
`)
                break;
            }
            default:
              break loop;
          }
        }
      if (!ch && !this.atEnd)
        return this.setNext("block-scalar");
      if (indent >= this.indentNext) {
        if (this.blockScalarIndent === -1)
          this.indentNext = indent;
        else {
          this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
        }
        do {
          const cs = this.continueScalar(nl + 1);
          if (cs === -1)
            break;
          nl = this.buffer.indexOf(`
`, cs);
        } while (nl !== -1);
        if (nl === -1) {
          if (!this.atEnd)
            return this.setNext("block-scalar");
          nl = this.buffer.length;
        }
      }
      let i = nl + 1;
      ch = this.buffer[i];
      while (ch === " ")
        ch = this.buffer[++i];
      if (ch === "\t") {
        while (ch === "\t" || ch === " " || ch === "\r" || ch === `
`)
          ch = this.buffer[++i];
        nl = i - 1;
      } else if (!this.blockScalarKeep) {
        do {
          let i = nl - 1;
          let ch = this.buffer[i];
          if (ch === "\r")
            ch = this.buffer[--i];
          const lastChar = i;
          while (ch === " ")
            ch = this.buffer[--i];
          if (ch === `
` && i >= this.pos && i + 1 + indent > lastChar)
            nl = i;
          else
            break;
        } while (true);
      }
      yield cst.SCALAR;
      yield* this.pushToIndex(nl + 1, true);
      return yield* this.parseLineStart();
    }
    *parsePlainScalar() {
      const inFlow = this.flowLevel > 0;
      let end = this.pos - 1;
      let i = this.pos - 1;
      let ch;
      while (ch = this.buffer[++i]) {
        if (ch === ":") {
          const next = this.buffer[i + 1];
          if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
            break;
          end = i;
        } else if (isEmpty(ch)) {
          let next = this.buffer[i + 1];
          if (ch === "\r") {
            if (next === `
`) {
              i += 1;
              ch = `
`;
              next = this.buffer[i + 1];
            } else
              end = i;
          }
          if (next === "#" || inFlow && flowIndicatorChars.has(next))
            break;
          if (ch === `
`) {
            const cs = this.continueScalar(i + 1);
            if (cs === -1)
              break;
            i = Math.max(i, cs - 2);
          }
        } else {
          if (inFlow && flowIndicatorChars.has(ch))
            break;
          end = i;
        }
      }
      if (!ch && !this.atEnd)
        return this.setNext("plain-scalar");
      yield cst.SCALAR;
      yield* this.pushToIndex(end + 1, true);
      return inFlow ? "flow" : "doc";
    }
    *pushCount(n) {
      if (n > 0) {
        yield this.buffer.substr(this.pos, n);
        this.pos += n;
        return n;
      }
      return 0;
    }
    *pushToIndex(i, allowEmpty) {
      const s = this.buffer.slice(this.pos, i);
      if (s) {
        yield s;
        this.pos += s.length;
        return s.length;
      } else if (allowEmpty)
        yield "";
      return 0;
    }
    *pushIndicators() {
      let n = 0;
      loop:
        while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            case "?":
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
      return n;
    }
    *pushTag() {
      if (this.charAt(1) === "<") {
        let i = this.pos + 2;
        let ch = this.buffer[i];
        while (!isEmpty(ch) && ch !== ">")
          ch = this.buffer[++i];
        return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
      } else {
        let i = this.pos + 1;
        let ch = this.buffer[i];
        while (ch) {
          if (tagChars.has(ch))
            ch = this.buffer[++i];
          else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
            ch = this.buffer[i += 3];
          } else
            break;
        }
        return yield* this.pushToIndex(i, false);
      }
    }
    *pushNewline() {
      const ch = this.buffer[this.pos];
      if (ch === `
`)
        return yield* this.pushCount(1);
      else if (ch === "\r" && this.charAt(1) === `
`)
        return yield* this.pushCount(2);
      else
        return 0;
    }
    *pushSpaces(allowTabs) {
      let i = this.pos - 1;
      let ch;
      do {
        ch = this.buffer[++i];
      } while (ch === " " || allowTabs && ch === "\t");
      const n = i - this.pos;
      if (n > 0) {
        yield this.buffer.substr(this.pos, n);
        this.pos = i;
      }
      return n;
    }
    *pushUntil(test) {
      let i = this.pos;
      let ch = this.buffer[i];
      while (!test(ch))
        ch = this.buffer[++i];
      return yield* this.pushToIndex(i, false);
    }
  }
  exports.Lexer = Lexer;
});

// yaml/dist/parse/line-counter.js
var require_line_counter = __commonJS(function(exports) {
  class LineCounter {
    constructor() {
      this.lineStarts = [];
      this.addNewLine = (offset) => this.lineStarts.push(offset);
      this.linePos = (offset) => {
        let low = 0;
        let high = this.lineStarts.length;
        while (low < high) {
          const mid = low + high >> 1;
          if (this.lineStarts[mid] < offset)
            low = mid + 1;
          else
            high = mid;
        }
        if (this.lineStarts[low] === offset)
          return { line: low + 1, col: 1 };
        if (low === 0)
          return { line: 0, col: offset };
        const start = this.lineStarts[low - 1];
        return { line: low, col: offset - start + 1 };
      };
    }
  }
  exports.LineCounter = LineCounter;
});

// yaml/dist/parse/parser.js
var require_parser = __commonJS(function(exports) {
  var node_process = __require("process");
  var cst = require_cst();
  var lexer = require_lexer();
  function includesToken(list, type) {
    for (let i = 0;i < list.length; ++i)
      if (list[i].type === type)
        return true;
    return false;
  }
  function findNonEmptyIndex(list) {
    for (let i = 0;i < list.length; ++i) {
      switch (list[i].type) {
        case "space":
        case "comment":
        case "newline":
          break;
        default:
          return i;
      }
    }
    return -1;
  }
  function isFlowToken(token) {
    switch (token?.type) {
      case "alias":
      case "scalar":
      case "single-quoted-scalar":
      case "double-quoted-scalar":
      case "flow-collection":
        return true;
      default:
        return false;
    }
  }
  function getPrevProps(parent) {
    switch (parent.type) {
      case "document":
        return parent.start;
      case "block-map": {
        const it = parent.items[parent.items.length - 1];
        return it.sep ?? it.start;
      }
      case "block-seq":
        return parent.items[parent.items.length - 1].start;
      default:
        return [];
    }
  }
  function getFirstKeyStartProps(prev) {
    if (prev.length === 0)
      return [];
    let i = prev.length;
    loop:
      while (--i >= 0) {
        switch (prev[i].type) {
          case "doc-start":
          case "explicit-key-ind":
          case "map-value-ind":
          case "seq-item-ind":
          case "newline":
            break loop;
        }
      }
    while (prev[++i]?.type === "space") {}
    return prev.splice(i, prev.length);
  }
  function arrayPushArray(target, source) {
    if (source.length < 1e5)
      Array.prototype.push.apply(target, source);
    else
      for (let i = 0;i < source.length; ++i)
        target.push(source[i]);
  }
  function fixFlowSeqItems(fc) {
    if (fc.start.type === "flow-seq-start") {
      for (const it of fc.items) {
        if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
          if (it.key)
            it.value = it.key;
          delete it.key;
          if (isFlowToken(it.value)) {
            if (it.value.end)
              arrayPushArray(it.value.end, it.sep);
            else
              it.value.end = it.sep;
          } else
            arrayPushArray(it.start, it.sep);
          delete it.sep;
        }
      }
    }
  }

  class Parser {
    constructor(onNewLine) {
      this.atNewLine = true;
      this.atScalar = false;
      this.indent = 0;
      this.offset = 0;
      this.onKeyLine = false;
      this.stack = [];
      this.source = "";
      this.type = "";
      this.lexer = new lexer.Lexer;
      this.onNewLine = onNewLine;
    }
    *parse(source, incomplete = false) {
      if (this.onNewLine && this.offset === 0)
        this.onNewLine(0);
      for (const lexeme of this.lexer.lex(source, incomplete))
        yield* this.next(lexeme);
      if (!incomplete)
        yield* this.end();
    }
    *next(source) {
      this.source = source;
      if (node_process.env.LOG_TOKENS)
        console.log("|", cst.prettyToken(source));
      if (this.atScalar) {
        this.atScalar = false;
        yield* this.step();
        this.offset += source.length;
        return;
      }
      const type = cst.tokenType(source);
      if (!type) {
        const message = `Not a YAML token: ${source}`;
        yield* this.pop({ type: "error", offset: this.offset, message, source });
        this.offset += source.length;
      } else if (type === "scalar") {
        this.atNewLine = false;
        this.atScalar = true;
        this.type = "scalar";
      } else {
        this.type = type;
        yield* this.step();
        switch (type) {
          case "newline":
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine)
              this.onNewLine(this.offset + source.length);
            break;
          case "space":
            if (this.atNewLine && source[0] === " ")
              this.indent += source.length;
            break;
          case "explicit-key-ind":
          case "map-value-ind":
          case "seq-item-ind":
            if (this.atNewLine)
              this.indent += source.length;
            break;
          case "doc-mode":
          case "flow-error-end":
            return;
          default:
            this.atNewLine = false;
        }
        this.offset += source.length;
      }
    }
    *end() {
      while (this.stack.length > 0)
        yield* this.pop();
    }
    get sourceToken() {
      const st = {
        type: this.type,
        offset: this.offset,
        indent: this.indent,
        source: this.source
      };
      return st;
    }
    *step() {
      const top = this.peek(1);
      if (this.type === "doc-end" && top?.type !== "doc-end") {
        while (this.stack.length > 0)
          yield* this.pop();
        this.stack.push({
          type: "doc-end",
          offset: this.offset,
          source: this.source
        });
        return;
      }
      if (!top)
        return yield* this.stream();
      switch (top.type) {
        case "document":
          return yield* this.document(top);
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
          return yield* this.scalar(top);
        case "block-scalar":
          return yield* this.blockScalar(top);
        case "block-map":
          return yield* this.blockMap(top);
        case "block-seq":
          return yield* this.blockSequence(top);
        case "flow-collection":
          return yield* this.flowCollection(top);
        case "doc-end":
          return yield* this.documentEnd(top);
      }
      yield* this.pop();
    }
    peek(n) {
      return this.stack[this.stack.length - n];
    }
    *pop(error) {
      const token = error ?? this.stack.pop();
      if (!token) {
        const message = "Tried to pop an empty stack";
        yield { type: "error", offset: this.offset, source: "", message };
      } else if (this.stack.length === 0) {
        yield token;
      } else {
        const top = this.peek(1);
        if (token.type === "block-scalar") {
          token.indent = "indent" in top ? top.indent : 0;
        } else if (token.type === "flow-collection" && top.type === "document") {
          token.indent = 0;
        }
        if (token.type === "flow-collection")
          fixFlowSeqItems(token);
        switch (top.type) {
          case "document":
            top.value = token;
            break;
          case "block-scalar":
            top.props.push(token);
            break;
          case "block-map": {
            const it = top.items[top.items.length - 1];
            if (it.value) {
              top.items.push({ start: [], key: token, sep: [] });
              this.onKeyLine = true;
              return;
            } else if (it.sep) {
              it.value = token;
            } else {
              Object.assign(it, { key: token, sep: [] });
              this.onKeyLine = !it.explicitKey;
              return;
            }
            break;
          }
          case "block-seq": {
            const it = top.items[top.items.length - 1];
            if (it.value)
              top.items.push({ start: [], value: token });
            else
              it.value = token;
            break;
          }
          case "flow-collection": {
            const it = top.items[top.items.length - 1];
            if (!it || it.value)
              top.items.push({ start: [], key: token, sep: [] });
            else if (it.sep)
              it.value = token;
            else
              Object.assign(it, { key: token, sep: [] });
            return;
          }
          default:
            yield* this.pop();
            yield* this.pop(token);
        }
        if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
          const last = token.items[token.items.length - 1];
          if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
            if (top.type === "document")
              top.end = last.start;
            else
              top.items.push({ start: last.start });
            token.items.splice(-1, 1);
          }
        }
      }
    }
    *stream() {
      switch (this.type) {
        case "directive-line":
          yield { type: "directive", offset: this.offset, source: this.source };
          return;
        case "byte-order-mark":
        case "space":
        case "comment":
        case "newline":
          yield this.sourceToken;
          return;
        case "doc-mode":
        case "doc-start": {
          const doc = {
            type: "document",
            offset: this.offset,
            start: []
          };
          if (this.type === "doc-start")
            doc.start.push(this.sourceToken);
          this.stack.push(doc);
          return;
        }
      }
      yield {
        type: "error",
        offset: this.offset,
        message: `Unexpected ${this.type} token in YAML stream`,
        source: this.source
      };
    }
    *document(doc) {
      if (doc.value)
        return yield* this.lineEnd(doc);
      switch (this.type) {
        case "doc-start": {
          if (findNonEmptyIndex(doc.start) !== -1) {
            yield* this.pop();
            yield* this.step();
          } else
            doc.start.push(this.sourceToken);
          return;
        }
        case "anchor":
        case "tag":
        case "space":
        case "comment":
        case "newline":
          doc.start.push(this.sourceToken);
          return;
      }
      const bv = this.startBlockValue(doc);
      if (bv)
        this.stack.push(bv);
      else {
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML document`,
          source: this.source
        };
      }
    }
    *scalar(scalar) {
      if (this.type === "map-value-ind") {
        const prev = getPrevProps(this.peek(2));
        const start = getFirstKeyStartProps(prev);
        let sep;
        if (scalar.end) {
          sep = scalar.end;
          sep.push(this.sourceToken);
          delete scalar.end;
        } else
          sep = [this.sourceToken];
        const map = {
          type: "block-map",
          offset: scalar.offset,
          indent: scalar.indent,
          items: [{ start, key: scalar, sep }]
        };
        this.onKeyLine = true;
        this.stack[this.stack.length - 1] = map;
      } else
        yield* this.lineEnd(scalar);
    }
    *blockScalar(scalar) {
      switch (this.type) {
        case "space":
        case "comment":
        case "newline":
          scalar.props.push(this.sourceToken);
          return;
        case "scalar":
          scalar.source = this.source;
          this.atNewLine = true;
          this.indent = 0;
          if (this.onNewLine) {
            let nl = this.source.indexOf(`
`) + 1;
            while (nl !== 0) {
              this.onNewLine(this.offset + nl);
              nl = this.source.indexOf(`
`, nl) + 1;
            }
          }
          yield* this.pop();
          break;
        default:
          yield* this.pop();
          yield* this.step();
      }
    }
    *blockMap(map) {
      const it = map.items[map.items.length - 1];
      switch (this.type) {
        case "newline":
          this.onKeyLine = false;
          if (it.value) {
            const end = "end" in it.value ? it.value.end : undefined;
            const last = Array.isArray(end) ? end[end.length - 1] : undefined;
            if (last?.type === "comment")
              end?.push(this.sourceToken);
            else
              map.items.push({ start: [this.sourceToken] });
          } else if (it.sep) {
            it.sep.push(this.sourceToken);
          } else {
            it.start.push(this.sourceToken);
          }
          return;
        case "space":
        case "comment":
          if (it.value) {
            map.items.push({ start: [this.sourceToken] });
          } else if (it.sep) {
            it.sep.push(this.sourceToken);
          } else {
            if (this.atIndentedComment(it.start, map.indent)) {
              const prev = map.items[map.items.length - 2];
              const end = prev?.value?.end;
              if (Array.isArray(end)) {
                arrayPushArray(end, it.start);
                end.push(this.sourceToken);
                map.items.pop();
                return;
              }
            }
            it.start.push(this.sourceToken);
          }
          return;
      }
      if (this.indent >= map.indent) {
        const atMapIndent = !this.onKeyLine && this.indent === map.indent;
        const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
        let start = [];
        if (atNextItem && it.sep && !it.value) {
          const nl = [];
          for (let i = 0;i < it.sep.length; ++i) {
            const st = it.sep[i];
            switch (st.type) {
              case "newline":
                nl.push(i);
                break;
              case "space":
                break;
              case "comment":
                if (st.indent > map.indent)
                  nl.length = 0;
                break;
              default:
                nl.length = 0;
            }
          }
          if (nl.length >= 2)
            start = it.sep.splice(nl[1]);
        }
        switch (this.type) {
          case "anchor":
          case "tag":
            if (atNextItem || it.value) {
              start.push(this.sourceToken);
              map.items.push({ start });
              this.onKeyLine = true;
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "explicit-key-ind":
            if (!it.sep && !it.explicitKey) {
              it.start.push(this.sourceToken);
              it.explicitKey = true;
            } else if (atNextItem || it.value) {
              start.push(this.sourceToken);
              map.items.push({ start, explicitKey: true });
            } else {
              this.stack.push({
                type: "block-map",
                offset: this.offset,
                indent: this.indent,
                items: [{ start: [this.sourceToken], explicitKey: true }]
              });
            }
            this.onKeyLine = true;
            return;
          case "map-value-ind":
            if (it.explicitKey) {
              if (!it.sep) {
                if (includesToken(it.start, "newline")) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else {
                  const start = getFirstKeyStartProps(it.start);
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                  });
                }
              } else if (it.value) {
                map.items.push({ start: [], key: null, sep: [this.sourceToken] });
              } else if (includesToken(it.sep, "map-value-ind")) {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start, key: null, sep: [this.sourceToken] }]
                });
              } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                const start = getFirstKeyStartProps(it.start);
                const key = it.key;
                const sep = it.sep;
                sep.push(this.sourceToken);
                delete it.key;
                delete it.sep;
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start, key, sep }]
                });
              } else if (start.length > 0) {
                it.sep = it.sep.concat(start, this.sourceToken);
              } else {
                it.sep.push(this.sourceToken);
              }
            } else {
              if (!it.sep) {
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              } else if (it.value || atNextItem) {
                map.items.push({ start, key: null, sep: [this.sourceToken] });
              } else if (includesToken(it.sep, "map-value-ind")) {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [], key: null, sep: [this.sourceToken] }]
                });
              } else {
                it.sep.push(this.sourceToken);
              }
            }
            this.onKeyLine = true;
            return;
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar": {
            const fs = this.flowScalar(this.type);
            if (atNextItem || it.value) {
              map.items.push({ start, key: fs, sep: [] });
              this.onKeyLine = true;
            } else if (it.sep) {
              this.stack.push(fs);
            } else {
              Object.assign(it, { key: fs, sep: [] });
              this.onKeyLine = true;
            }
            return;
          }
          default: {
            const bv = this.startBlockValue(map);
            if (bv) {
              if (bv.type === "block-seq") {
                if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                  yield* this.pop({
                    type: "error",
                    offset: this.offset,
                    message: "Unexpected block-seq-ind on same line with key",
                    source: this.source
                  });
                  return;
                }
              } else if (atMapIndent) {
                map.items.push({ start });
              }
              this.stack.push(bv);
              return;
            }
          }
        }
      }
      yield* this.pop();
      yield* this.step();
    }
    *blockSequence(seq) {
      const it = seq.items[seq.items.length - 1];
      switch (this.type) {
        case "newline":
          if (it.value) {
            const end = "end" in it.value ? it.value.end : undefined;
            const last = Array.isArray(end) ? end[end.length - 1] : undefined;
            if (last?.type === "comment")
              end?.push(this.sourceToken);
            else
              seq.items.push({ start: [this.sourceToken] });
          } else
            it.start.push(this.sourceToken);
          return;
        case "space":
        case "comment":
          if (it.value)
            seq.items.push({ start: [this.sourceToken] });
          else {
            if (this.atIndentedComment(it.start, seq.indent)) {
              const prev = seq.items[seq.items.length - 2];
              const end = prev?.value?.end;
              if (Array.isArray(end)) {
                arrayPushArray(end, it.start);
                end.push(this.sourceToken);
                seq.items.pop();
                return;
              }
            }
            it.start.push(this.sourceToken);
          }
          return;
        case "anchor":
        case "tag":
          if (it.value || this.indent <= seq.indent)
            break;
          it.start.push(this.sourceToken);
          return;
        case "seq-item-ind":
          if (this.indent !== seq.indent)
            break;
          if (it.value || includesToken(it.start, "seq-item-ind"))
            seq.items.push({ start: [this.sourceToken] });
          else
            it.start.push(this.sourceToken);
          return;
      }
      if (this.indent > seq.indent) {
        const bv = this.startBlockValue(seq);
        if (bv) {
          this.stack.push(bv);
          return;
        }
      }
      yield* this.pop();
      yield* this.step();
    }
    *flowCollection(fc) {
      const it = fc.items[fc.items.length - 1];
      if (this.type === "flow-error-end") {
        let top;
        do {
          yield* this.pop();
          top = this.peek(1);
        } while (top?.type === "flow-collection");
      } else if (fc.end.length === 0) {
        switch (this.type) {
          case "comma":
          case "explicit-key-ind":
            if (!it || it.sep)
              fc.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
          case "map-value-ind":
            if (!it || it.value)
              fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
            else if (it.sep)
              it.sep.push(this.sourceToken);
            else
              Object.assign(it, { key: null, sep: [this.sourceToken] });
            return;
          case "space":
          case "comment":
          case "newline":
          case "anchor":
          case "tag":
            if (!it || it.value)
              fc.items.push({ start: [this.sourceToken] });
            else if (it.sep)
              it.sep.push(this.sourceToken);
            else
              it.start.push(this.sourceToken);
            return;
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar": {
            const fs = this.flowScalar(this.type);
            if (!it || it.value)
              fc.items.push({ start: [], key: fs, sep: [] });
            else if (it.sep)
              this.stack.push(fs);
            else
              Object.assign(it, { key: fs, sep: [] });
            return;
          }
          case "flow-map-end":
          case "flow-seq-end":
            fc.end.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(fc);
        if (bv)
          this.stack.push(bv);
        else {
          yield* this.pop();
          yield* this.step();
        }
      } else {
        const parent = this.peek(2);
        if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
          yield* this.pop();
          yield* this.step();
        } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
          const prev = getPrevProps(parent);
          const start = getFirstKeyStartProps(prev);
          fixFlowSeqItems(fc);
          const sep = fc.end.splice(1, fc.end.length);
          sep.push(this.sourceToken);
          const map = {
            type: "block-map",
            offset: fc.offset,
            indent: fc.indent,
            items: [{ start, key: fc, sep }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map;
        } else {
          yield* this.lineEnd(fc);
        }
      }
    }
    flowScalar(type) {
      if (this.onNewLine) {
        let nl = this.source.indexOf(`
`) + 1;
        while (nl !== 0) {
          this.onNewLine(this.offset + nl);
          nl = this.source.indexOf(`
`, nl) + 1;
        }
      }
      return {
        type,
        offset: this.offset,
        indent: this.indent,
        source: this.source
      };
    }
    startBlockValue(parent) {
      switch (this.type) {
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
          return this.flowScalar(this.type);
        case "block-scalar-header":
          return {
            type: "block-scalar",
            offset: this.offset,
            indent: this.indent,
            props: [this.sourceToken],
            source: ""
          };
        case "flow-map-start":
        case "flow-seq-start":
          return {
            type: "flow-collection",
            offset: this.offset,
            indent: this.indent,
            start: this.sourceToken,
            items: [],
            end: []
          };
        case "seq-item-ind":
          return {
            type: "block-seq",
            offset: this.offset,
            indent: this.indent,
            items: [{ start: [this.sourceToken] }]
          };
        case "explicit-key-ind": {
          this.onKeyLine = true;
          const prev = getPrevProps(parent);
          const start = getFirstKeyStartProps(prev);
          start.push(this.sourceToken);
          return {
            type: "block-map",
            offset: this.offset,
            indent: this.indent,
            items: [{ start, explicitKey: true }]
          };
        }
        case "map-value-ind": {
          this.onKeyLine = true;
          const prev = getPrevProps(parent);
          const start = getFirstKeyStartProps(prev);
          return {
            type: "block-map",
            offset: this.offset,
            indent: this.indent,
            items: [{ start, key: null, sep: [this.sourceToken] }]
          };
        }
      }
      return null;
    }
    atIndentedComment(start, indent) {
      if (this.type !== "comment")
        return false;
      if (this.indent <= indent)
        return false;
      return start.every((st) => st.type === "newline" || st.type === "space");
    }
    *documentEnd(docEnd) {
      if (this.type !== "doc-mode") {
        if (docEnd.end)
          docEnd.end.push(this.sourceToken);
        else
          docEnd.end = [this.sourceToken];
        if (this.type === "newline")
          yield* this.pop();
      }
    }
    *lineEnd(token) {
      switch (this.type) {
        case "comma":
        case "doc-start":
        case "doc-end":
        case "flow-seq-end":
        case "flow-map-end":
        case "map-value-ind":
          yield* this.pop();
          yield* this.step();
          break;
        case "newline":
          this.onKeyLine = false;
        case "space":
        case "comment":
        default:
          if (token.end)
            token.end.push(this.sourceToken);
          else
            token.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
      }
    }
  }
  exports.Parser = Parser;
});

// yaml/dist/public-api.js
var require_public_api = __commonJS(function(exports) {
  var composer = require_composer();
  var Document = require_Document();
  var errors = require_errors();
  var log = require_log();
  var identity = require_identity();
  var lineCounter = require_line_counter();
  var parser = require_parser();
  function parseOptions(options) {
    const prettyErrors = options.prettyErrors !== false;
    const lineCounter$1 = options.lineCounter || prettyErrors && new lineCounter.LineCounter || null;
    return { lineCounter: lineCounter$1, prettyErrors };
  }
  function parseAllDocuments(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    const docs = Array.from(composer$1.compose(parser$1.parse(source)));
    if (prettyErrors && lineCounter)
      for (const doc of docs) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter));
      }
    if (docs.length > 0)
      return docs;
    return Object.assign([], { empty: true }, composer$1.streamInfo());
  }
  function parseDocument(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    let doc = null;
    for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
      if (!doc)
        doc = _doc;
      else if (doc.options.logLevel !== "silent") {
        doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
        break;
      }
    }
    if (prettyErrors && lineCounter) {
      doc.errors.forEach(errors.prettifyError(source, lineCounter));
      doc.warnings.forEach(errors.prettifyError(source, lineCounter));
    }
    return doc;
  }
  function parse(src, reviver, options) {
    let _reviver = undefined;
    if (typeof reviver === "function") {
      _reviver = reviver;
    } else if (options === undefined && reviver && typeof reviver === "object") {
      options = reviver;
    }
    const doc = parseDocument(src, options);
    if (!doc)
      return null;
    doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
    if (doc.errors.length > 0) {
      if (doc.options.logLevel !== "silent")
        throw doc.errors[0];
      else
        doc.errors = [];
    }
    return doc.toJS(Object.assign({ reviver: _reviver }, options));
  }
  function stringify(value, replacer, options) {
    let _replacer = null;
    if (typeof replacer === "function" || Array.isArray(replacer)) {
      _replacer = replacer;
    } else if (options === undefined && replacer) {
      options = replacer;
    }
    if (typeof options === "string")
      options = options.length;
    if (typeof options === "number") {
      const indent = Math.round(options);
      options = indent < 1 ? undefined : indent > 8 ? { indent: 8 } : { indent };
    }
    if (value === undefined) {
      const { keepUndefined } = options ?? replacer ?? {};
      if (!keepUndefined)
        return;
    }
    if (identity.isDocument(value) && !_replacer)
      return value.toString(options);
    return new Document.Document(value, _replacer, options).toString(options);
  }
  exports.parse = parse;
  exports.parseAllDocuments = parseAllDocuments;
  exports.parseDocument = parseDocument;
  exports.stringify = stringify;
});

// semver/internal/debug.js
var require_debug = __commonJS(function(exports, module) {
  var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
  module.exports = debug;
});

// semver/internal/constants.js
var require_constants = __commonJS(function(exports, module) {
  var SEMVER_SPEC_VERSION = "2.0.0";
  var MAX_LENGTH = 256;
  var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || 9007199254740991;
  var MAX_SAFE_COMPONENT_LENGTH = 16;
  var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
  var WHITESPACE_CHARACTERS = [
    "\t",
    `
`,
    "\v",
    "\f",
    "\r",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    "\u2028",
    "\u2029",
    " ",
    " ",
    "　",
    "\uFEFF"
  ];
  var RELEASE_TYPES = [
    "major",
    "premajor",
    "minor",
    "preminor",
    "patch",
    "prepatch",
    "prerelease"
  ];
  module.exports = {
    MAX_LENGTH,
    MAX_SAFE_COMPONENT_LENGTH,
    MAX_SAFE_BUILD_LENGTH,
    MAX_SAFE_INTEGER,
    WHITESPACE_CHARACTERS,
    RELEASE_TYPES,
    SEMVER_SPEC_VERSION,
    FLAG_INCLUDE_PRERELEASE: 1,
    FLAG_LOOSE: 2
  };
});

// semver/internal/re.js
var require_re = __commonJS(function(exports, module) {
  var {
    MAX_SAFE_COMPONENT_LENGTH,
    MAX_SAFE_BUILD_LENGTH,
    MAX_LENGTH
  } = require_constants();
  var debug = require_debug();
  exports = module.exports = {};
  var re = exports.re = [];
  var safeRe = exports.safeRe = [];
  var src = exports.src = [];
  var safeSrc = exports.safeSrc = [];
  var t = exports.t = {};
  var R = 0;
  var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
  var safeRegexReplacements = [
    ["\\s", 1],
    ["\\d", MAX_LENGTH],
    [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
  ];
  var makeSafeRegex = (value) => {
    for (const [token, max] of safeRegexReplacements) {
      value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
    }
    return value;
  };
  var createToken = (name, value, isGlobal) => {
    const safe = makeSafeRegex(value);
    const index = R++;
    debug(name, index, value);
    t[name] = index;
    src[index] = value;
    safeSrc[index] = safe;
    re[index] = new RegExp(value, isGlobal ? "g" : undefined);
    safeRe[index] = new RegExp(safe, isGlobal ? "g" : undefined);
  };
  createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
  createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
  createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
  createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.` + `(${src[t.NUMERICIDENTIFIER]})\\.` + `(${src[t.NUMERICIDENTIFIER]})`);
  createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` + `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` + `(${src[t.NUMERICIDENTIFIERLOOSE]})`);
  createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
  createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
  createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
  createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
  createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
  createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
  createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
  createToken("FULL", `^${src[t.FULLPLAIN]}$`);
  createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
  createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
  createToken("GTLT", "((?:<|>)?=?)");
  createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
  createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
  createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` + `(?:\\.(${src[t.XRANGEIDENTIFIER]})` + `(?:\\.(${src[t.XRANGEIDENTIFIER]})` + `(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?` + `)?)?`);
  createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` + `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` + `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` + `(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?` + `)?)?`);
  createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
  createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
  createToken("COERCEPLAIN", `${"(^|[^\\d])" + "(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})` + `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` + `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
  createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
  createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?` + `(?:${src[t.BUILD]})?` + `(?:$|[^\\d])`);
  createToken("COERCERTL", src[t.COERCE], true);
  createToken("COERCERTLFULL", src[t.COERCEFULL], true);
  createToken("LONETILDE", "(?:~>?)");
  createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
  exports.tildeTrimReplace = "$1~";
  createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
  createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
  createToken("LONECARET", "(?:\\^)");
  createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
  exports.caretTrimReplace = "$1^";
  createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
  createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
  createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
  createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
  createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
  exports.comparatorTrimReplace = "$1$2$3";
  createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})` + `\\s+-\\s+` + `(${src[t.XRANGEPLAIN]})` + `\\s*$`);
  createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})` + `\\s+-\\s+` + `(${src[t.XRANGEPLAINLOOSE]})` + `\\s*$`);
  createToken("STAR", "(<|>)?=?\\s*\\*");
  createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
  createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
});

// semver/internal/parse-options.js
var require_parse_options = __commonJS(function(exports, module) {
  var looseOption = Object.freeze({ loose: true });
  var emptyOpts = Object.freeze({});
  var parseOptions = (options) => {
    if (!options) {
      return emptyOpts;
    }
    if (typeof options !== "object") {
      return looseOption;
    }
    return options;
  };
  module.exports = parseOptions;
});

// semver/internal/identifiers.js
var require_identifiers = __commonJS(function(exports, module) {
  var numeric = /^[0-9]+$/;
  var compareIdentifiers = (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      return a === b ? 0 : a < b ? -1 : 1;
    }
    const anum = numeric.test(a);
    const bnum = numeric.test(b);
    if (anum && bnum) {
      a = +a;
      b = +b;
    }
    return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
  };
  var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
  module.exports = {
    compareIdentifiers,
    rcompareIdentifiers
  };
});

// semver/classes/semver.js
var require_semver = __commonJS(function(exports, module) {
  var debug = require_debug();
  var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
  var { safeRe: re, t } = require_re();
  var parseOptions = require_parse_options();
  var { compareIdentifiers } = require_identifiers();
  var isPrereleaseIdentifier = (prerelease, identifier) => {
    const identifiers = identifier.split(".");
    if (identifiers.length > prerelease.length) {
      return false;
    }
    for (let i = 0;i < identifiers.length; i++) {
      if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
        return false;
      }
    }
    return true;
  };

  class SemVer {
    constructor(version, options) {
      options = parseOptions(options);
      if (version instanceof SemVer) {
        if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
          return version;
        } else {
          version = version.version;
        }
      } else if (typeof version !== "string") {
        throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
      }
      if (version.length > MAX_LENGTH) {
        throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
      }
      debug("SemVer", version, options);
      this.options = options;
      this.loose = !!options.loose;
      this.includePrerelease = !!options.includePrerelease;
      const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
      if (!m) {
        throw new TypeError(`Invalid Version: ${version}`);
      }
      this.raw = version;
      this.major = +m[1];
      this.minor = +m[2];
      this.patch = +m[3];
      if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
        throw new TypeError("Invalid major version");
      }
      if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
        throw new TypeError("Invalid minor version");
      }
      if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
        throw new TypeError("Invalid patch version");
      }
      if (!m[4]) {
        this.prerelease = [];
      } else {
        this.prerelease = m[4].split(".").map((id) => {
          if (/^[0-9]+$/.test(id)) {
            const num = +id;
            if (num >= 0 && num < MAX_SAFE_INTEGER) {
              return num;
            }
          }
          return id;
        });
      }
      this.build = m[5] ? m[5].split(".") : [];
      this.format();
    }
    format() {
      this.version = `${this.major}.${this.minor}.${this.patch}`;
      if (this.prerelease.length) {
        this.version += `-${this.prerelease.join(".")}`;
      }
      return this.version;
    }
    toString() {
      return this.version;
    }
    compare(other) {
      debug("SemVer.compare", this.version, this.options, other);
      if (!(other instanceof SemVer)) {
        if (typeof other === "string" && other === this.version) {
          return 0;
        }
        other = new SemVer(other, this.options);
      }
      if (other.version === this.version) {
        return 0;
      }
      return this.compareMain(other) || this.comparePre(other);
    }
    compareMain(other) {
      if (!(other instanceof SemVer)) {
        other = new SemVer(other, this.options);
      }
      if (this.major < other.major) {
        return -1;
      }
      if (this.major > other.major) {
        return 1;
      }
      if (this.minor < other.minor) {
        return -1;
      }
      if (this.minor > other.minor) {
        return 1;
      }
      if (this.patch < other.patch) {
        return -1;
      }
      if (this.patch > other.patch) {
        return 1;
      }
      return 0;
    }
    comparePre(other) {
      if (!(other instanceof SemVer)) {
        other = new SemVer(other, this.options);
      }
      if (this.prerelease.length && !other.prerelease.length) {
        return -1;
      } else if (!this.prerelease.length && other.prerelease.length) {
        return 1;
      } else if (!this.prerelease.length && !other.prerelease.length) {
        return 0;
      }
      let i = 0;
      do {
        const a = this.prerelease[i];
        const b = other.prerelease[i];
        debug("prerelease compare", i, a, b);
        if (a === undefined && b === undefined) {
          return 0;
        } else if (b === undefined) {
          return 1;
        } else if (a === undefined) {
          return -1;
        } else if (a === b) {
          continue;
        } else {
          return compareIdentifiers(a, b);
        }
      } while (++i);
    }
    compareBuild(other) {
      if (!(other instanceof SemVer)) {
        other = new SemVer(other, this.options);
      }
      let i = 0;
      do {
        const a = this.build[i];
        const b = other.build[i];
        debug("build compare", i, a, b);
        if (a === undefined && b === undefined) {
          return 0;
        } else if (b === undefined) {
          return 1;
        } else if (a === undefined) {
          return -1;
        } else if (a === b) {
          continue;
        } else {
          return compareIdentifiers(a, b);
        }
      } while (++i);
    }
    inc(release, identifier, identifierBase) {
      if (release.startsWith("pre")) {
        if (!identifier && identifierBase === false) {
          throw new Error("invalid increment argument: identifier is empty");
        }
        if (identifier) {
          const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
          if (!match || match[1] !== identifier) {
            throw new Error(`invalid identifier: ${identifier}`);
          }
        }
      }
      switch (release) {
        case "premajor":
          this.prerelease.length = 0;
          this.patch = 0;
          this.minor = 0;
          this.major++;
          this.inc("pre", identifier, identifierBase);
          break;
        case "preminor":
          this.prerelease.length = 0;
          this.patch = 0;
          this.minor++;
          this.inc("pre", identifier, identifierBase);
          break;
        case "prepatch":
          this.prerelease.length = 0;
          this.inc("patch", identifier, identifierBase);
          this.inc("pre", identifier, identifierBase);
          break;
        case "prerelease":
          if (this.prerelease.length === 0) {
            this.inc("patch", identifier, identifierBase);
          }
          this.inc("pre", identifier, identifierBase);
          break;
        case "release":
          if (this.prerelease.length === 0) {
            throw new Error(`version ${this.raw} is not a prerelease`);
          }
          this.prerelease.length = 0;
          break;
        case "major":
          if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
            this.major++;
          }
          this.minor = 0;
          this.patch = 0;
          this.prerelease = [];
          break;
        case "minor":
          if (this.patch !== 0 || this.prerelease.length === 0) {
            this.minor++;
          }
          this.patch = 0;
          this.prerelease = [];
          break;
        case "patch":
          if (this.prerelease.length === 0) {
            this.patch++;
          }
          this.prerelease = [];
          break;
        case "pre": {
          const base = Number(identifierBase) ? 1 : 0;
          if (this.prerelease.length === 0) {
            this.prerelease = [base];
          } else {
            let i = this.prerelease.length;
            while (--i >= 0) {
              if (typeof this.prerelease[i] === "number") {
                this.prerelease[i]++;
                i = -2;
              }
            }
            if (i === -1) {
              if (identifier === this.prerelease.join(".") && identifierBase === false) {
                throw new Error("invalid increment argument: identifier already exists");
              }
              this.prerelease.push(base);
            }
          }
          if (identifier) {
            let prerelease = [identifier, base];
            if (identifierBase === false) {
              prerelease = [identifier];
            }
            if (isPrereleaseIdentifier(this.prerelease, identifier)) {
              const prereleaseBase = this.prerelease[identifier.split(".").length];
              if (isNaN(prereleaseBase)) {
                this.prerelease = prerelease;
              }
            } else {
              this.prerelease = prerelease;
            }
          }
          break;
        }
        default:
          throw new Error(`invalid increment argument: ${release}`);
      }
      this.raw = this.format();
      if (this.build.length) {
        this.raw += `+${this.build.join(".")}`;
      }
      return this;
    }
  }
  module.exports = SemVer;
});

// semver/functions/compare.js
var require_compare = __commonJS(function(exports, module) {
  var SemVer = require_semver();
  var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
  module.exports = compare;
});

// semver/functions/parse.js
var require_parse = __commonJS(function(exports, module) {
  var SemVer = require_semver();
  var parse = (version, options, throwErrors = false) => {
    if (version instanceof SemVer) {
      return version;
    }
    try {
      return new SemVer(version, options);
    } catch (er) {
      if (!throwErrors) {
        return null;
      }
      throw er;
    }
  };
  module.exports = parse;
});

// semver/functions/lt.js
var require_lt = __commonJS(function(exports, module) {
  var compare = require_compare();
  var lt = (a, b, loose) => compare(a, b, loose) < 0;
  module.exports = lt;
});

// semver/functions/gt.js
var require_gt = __commonJS(function(exports, module) {
  var compare = require_compare();
  var gt = (a, b, loose) => compare(a, b, loose) > 0;
  module.exports = gt;
});

// semver/functions/inc.js
var require_inc = __commonJS(function(exports, module) {
  var SemVer = require_semver();
  var inc = (version, release, options, identifier, identifierBase) => {
    if (typeof options === "string") {
      identifierBase = identifier;
      identifier = options;
      options = undefined;
    }
    try {
      return new SemVer(version instanceof SemVer ? version.version : version, options).inc(release, identifier, identifierBase).version;
    } catch (er) {
      return null;
    }
  };
  module.exports = inc;
});

// src/common/cli.ts
import { parseArgs } from "node:util";

// src/common/errors.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var FAILED = 1;
var BAD_USAGE = 2;

class DeployError extends Error {
  exitCode;
  constructor(message, exitCode = FAILED) {
    super(message);
    this.exitCode = exitCode;
  }
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
var MAX_TYPO_DISTANCE = 3;
function didYouMean(value, allowed) {
  if (allowed.length === 0)
    return "";
  const best = import_fastest_levenshtein.closest(value, allowed);
  return import_fastest_levenshtein.distance(value, best) <= MAX_TYPO_DISTANCE ? ` (did you mean "${best}"?)` : "";
}

// src/common/text.ts
function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function listSome(items, limit = 5) {
  const rest = items.length - limit;
  return items.slice(0, limit).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function indent(text, width = 2) {
  return text.replace(/^(?=.)/gm, " ".repeat(width));
}
function clip(text, length) {
  const head = text.slice(0, 2 * length + 1);
  const characters = [...head.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  const isWhole = head === text && characters.length <= length;
  return isWhole ? characters.join("") : `${characters.slice(0, length - 1).join("")}…`;
}
function shorten(text, bytes) {
  const whole = Buffer.from(text);
  if (whole.length <= bytes)
    return text;
  const mark = `
… ${whole.length} bytes in all …
`;
  const half = Math.floor((bytes - Buffer.byteLength(mark)) / 2);
  const head = whole.subarray(0, half).toString().replace(/\uFFFD+$/, "");
  return head + mark + whole.subarray(-half).toString().replace(/^\uFFFD+/, "");
}
function firstLines(lines, limit) {
  return [...lines.slice(0, limit), ...andMore(lines.length - limit)];
}
function andMore(rest) {
  return rest > 0 ? [`… and ${rest} more`] : [];
}
function beyond(items, limit) {
  return Math.max(0, items.length - limit);
}
function escapePattern(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function section(heading, lines) {
  return lines.length === 0 ? "" : `${heading}:
${indent(lines.join(`
`))}`;
}
function paragraphs(...blocks) {
  return blocks.filter(Boolean).join(`

`);
}
function decodeUtf8(bytes) {
  const text = bytes.toString();
  return text.includes("\x00") || !bytes.equals(Buffer.from(text)) ? undefined : text;
}
function unique(items) {
  return [...new Set(items)];
}
function groupBy(items, keyOf) {
  const groups = new Map;
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group)
      group.push(item);
    else
      groups.set(key, [item]);
  }
  return groups;
}

// src/common/cli.ts
var COMMON_OPTIONS = {
  full: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" }
};
function usageError(message) {
  return new DeployError(`${message}
Nothing was changed. See --help.`, BAD_USAGE);
}
function refuseBadFlags(args, options) {
  const known = Object.keys(options).map((name) => `--${name}`);
  const seen = new Set;
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option")
      continue;
    const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    if (!option) {
      const typed = args[token.index]?.split("=")[0] ?? token.rawName;
      throw usageError(`Unknown flag ${typed}${didYouMean(typed, known)}. Allowed: ${known.join(", ")}.`);
    }
    if (option.type === "boolean")
      continue;
    if (!token.value)
      throw usageError(`${token.rawName} needs a value.`);
    if (seen.has(token.name) && !option.multiple)
      throw usageError(`${token.rawName} can be given only once.`);
    seen.add(token.name);
  }
}
function parseCommandLine(args, own, maxPositionals = 0) {
  const options = { ...own, ...COMMON_OPTIONS };
  refuseBadFlags(args, options);
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const spare = parsed.positionals[maxPositionals];
    if (spare !== undefined)
      throw new Error(`Unexpected argument "${spare}".`);
    return parsed;
  } catch (error) {
    throw usageError(messageOf(error));
  }
}
function toJson({ ok, data }) {
  return JSON.stringify({ ok, ...data });
}
var MAX_BYTES = 7900;
var MAX_ERROR_BYTES = 3000;
var CUT_NOTICE = "Long lists were cut; --full prints them whole.";
function wantsWhole({ json, full }) {
  return Boolean(json || full);
}
function fitOutput([first, ...tighter], render, measured = ({ text }) => text) {
  let outcome = render(first);
  for (const limits of tighter) {
    if (Buffer.byteLength(measured(outcome)) <= MAX_BYTES)
      break;
    outcome = render(limits);
  }
  return { ...outcome, text: shorten(outcome.text, MAX_BYTES) };
}
function main(script) {
  const args = process.argv.slice(2);
  const wantsJson = args.includes("--json");
  if (args.includes("--help") || args.includes("-h")) {
    console.log(script.help);
    return;
  }
  try {
    const outcome = script.run(args, process.cwd());
    console.log(wantsJson ? toJson(outcome) : outcome.text);
    process.exitCode = outcome.ok ? 0 : FAILED;
  } catch (error) {
    const message = args.includes("--full") ? messageOf(error) : shorten(messageOf(error), MAX_ERROR_BYTES);
    if (wantsJson)
      console.log(toJson({ ok: false, data: { error: messageOf(error) } }));
    console.error(`error: ${message}`);
    process.exitCode = error instanceof DeployError ? error.exitCode : FAILED;
  }
}

// src/repository/git.ts
import { realpathSync } from "node:fs";

// src/common/run.ts
import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
var READ_WITHOUT_LOCKS = { GIT_OPTIONAL_LOCKS: "0" };
var MAX_REASON_BYTES = 1500;
function hideCredentials(text) {
  return text.replace(/(https?:\/\/)[^\s/]*@/gi, "$1");
}
function plainText(text) {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "");
}
function run([program, ...args], cwd, options = {}) {
  const child = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...READ_WITHOUT_LOCKS, ...options.env },
    input: options.input,
    timeout: options.timeout,
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true
  });
  const code = child.error?.code;
  const stdout = child.stdout?.toString(options.encoding) ?? "";
  if (child.status === 0)
    return { ok: true, missing: false, stdout, reason: "" };
  const said = [child.stderr?.toString().trim(), stdout.trim()].filter(Boolean).join(`
`);
  const ending = child.error?.message ?? `${program} ended with ${child.signal ?? `exit code ${child.status}`}`;
  const reason = code === "ETIMEDOUT" ? `${program} gave no answer in time` : said || ending;
  return {
    ok: false,
    missing: code === "ENOENT",
    stdout,
    reason: shorten(plainText(hideCredentials(reason)), MAX_REASON_BYTES)
  };
}
function quote(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function show(command) {
  return command.map(quote).join(" ");
}

// src/repository/git.ts
var INSTALL_GIT = "Install git from https://git-scm.com/downloads.";
var PLAIN_LOG = ["--no-show-signature", "--encoding=UTF-8", "--no-color", "--no-renames", "--root"];
function git(root, args, options) {
  const result = run(["git", ...args], root, options);
  if (!result.ok)
    throw new DeployError(`git ${args[0]} failed: ${result.reason}`);
  return result.stdout;
}
function ask(root, ...args) {
  const result = run(["git", ...args], root);
  return result.ok ? result.stdout.replace(/\r?\n$/, "") : undefined;
}
function fields(output, separator = "\x00") {
  return output?.split(separator).filter(Boolean) ?? [];
}
function findRoot(cwd) {
  const result = run(["git", "rev-parse", "--show-toplevel"], cwd);
  if (result.missing)
    throw new DeployError(`git is not installed.
${INSTALL_GIT}`);
  if (!result.ok) {
    throw new DeployError(`${cwd} is not in a git repository that git will use (${result.reason}).
` + "Run this from the skill collection's checkout, or create one with `git init`.");
  }
  return realpathSync.native(result.stdout.replace(/\r?\n$/, ""));
}
function commitOf(root, revision) {
  return ask(root, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
}
function requireHead(root) {
  const head = commitOf(root, "HEAD");
  if (!head)
    throw new DeployError("The repository has no commits yet. Commit the skills first.");
  return head;
}
function currentBranch(root) {
  return ask(root, "symbolic-ref", "--quiet", "HEAD")?.replace(/^refs\/heads\//, "");
}
function releaseBranches(root) {
  const usual = ["main", "master"];
  const refs = usual.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]);
  const fallback = !ask(root, "for-each-ref", ...refs) && ask(root, "symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
  return fallback ? [fallback.replace("refs/remotes/origin/", "")] : usual;
}
function isAncestor(root, commit, descendant) {
  return ask(root, "merge-base", "--is-ancestor", commit, descendant) !== undefined;
}
function isShallow(root) {
  return ask(root, "rev-parse", "--is-shallow-repository") === "true";
}
function literal(path) {
  return /^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path;
}
function statusPath(entry) {
  return entry.slice("XY ".length);
}
function uncommittedPaths(root, paths) {
  if (paths?.length === 0)
    return [];
  const scope = paths ? ["--untracked-files=all", "--", ...paths.map(literal)] : ["--untracked-files=normal"];
  const status = git(root, ["status", "--porcelain", "-z", "--no-renames", ...scope]);
  return fields(status).map(statusPath);
}
function ignoredPaths(root, paths) {
  return fields(run(["git", "check-ignore", "-z", "--stdin"], root, { input: paths.join("\x00") }).stdout);
}
var batchInput = (names) => names.map((name) => `${name.replaceAll(`
`, "?")}
`).join("");
function readBlobs(root, names) {
  if (names.length === 0)
    return [];
  const batch = git(root, ["cat-file", "--batch"], { input: batchInput(names), encoding: "latin1" });
  let offset = 0;
  return names.map(() => {
    const start = batch.indexOf(`
`, offset) + 1;
    const size = /^\w+ \w+ (\d+)\n$/.exec(batch.slice(offset, start))?.[1];
    offset = size === undefined ? start : start + Number(size) + 1;
    return size && Buffer.from(batch.slice(start, offset - 1), "latin1").toString();
  });
}
function objectIds(root, names) {
  const lines = names.length > 0 ? git(root, ["cat-file", "--batch-check=%(objectname)"], { input: batchInput(names) }).split(`
`) : [];
  return new Map(names.map((name, index) => [name, /^\w+$/.exec(lines[index] ?? "")?.[0]]));
}

// src/skills/folders.ts
import { statSync as statSync2 } from "node:fs";
import { posix as posix4, resolve } from "node:path";

// src/manifests/hosts.ts
import { posix as posix2 } from "node:path";

// src/repository/tree.ts
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
var LINK = "120000";
var SUBMODULE = "160000";
var MAX_LINKS = 40;
function orElse(fallback, attempt) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
function workTree(root) {
  const listed = new Map;
  const isFolder = (path) => orElse(false, () => statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false);
  return {
    isFolder,
    list(folder) {
      const names = listed.get(folder) ?? (isFolder(folder) ? orElse([], () => readdirSync(join(root, folder)).sort()) : []);
      listed.set(folder, names);
      return names;
    },
    read: (paths) => paths.map((path) => orElse(undefined, () => readFileSync(join(root, path), "utf8")))
  };
}
function followLinks(path, links, left = MAX_LINKS) {
  if (links.size === 0 || left === 0)
    return path;
  return path.split("/").reduce((folder, name) => {
    const next = posix.join(folder, name);
    const target = links.get(next);
    return target === undefined ? next : followLinks(posix.join(folder, target, "."), links, left - 1);
  }, ".");
}
function commitTree(root, commit) {
  const entries = fields(git(root, ["ls-tree", "-r", "-t", "-z", commit])).map((line) => {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    return { mode, id, path };
  });
  const ids = new Map(entries.map(({ path, id }) => [path, id]));
  const folders = groupBy(ids.keys(), (path) => posix.dirname(path));
  const linked = entries.filter(({ mode }) => mode === LINK);
  const targets = readBlobs(root, linked.map(({ id }) => id));
  const links = new Map(linked.map(({ path }, index) => [path, targets[index] ?? ""]));
  const follow = (path) => followLinks(path, links);
  return {
    follow,
    submodules: entries.filter(({ mode }) => mode === SUBMODULE).map(({ path }) => path),
    list: (folder) => (folders.get(follow(folder)) ?? []).map((path) => posix.basename(path)).sort(),
    isFolder: (path) => folders.has(follow(path)),
    read: (paths) => readBlobs(root, paths.map((path) => ids.get(follow(path)) ?? `${commit}:${path}`))
  };
}
function hasEntry(tree, path) {
  return tree.list(posix.dirname(path)).includes(posix.basename(path));
}

// src/manifests/hosts.ts
var PACKAGE = "package.json";
var CLAUDE_PLUGIN = ".claude-plugin/plugin.json";
var CLAUDE_MARKETPLACE = ".claude-plugin/marketplace.json";
var COPILOT_PLUGIN = ".github/plugin/plugin.json";
var COPILOT_MARKETPLACE = ".github/plugin/marketplace.json";
var OTHER_COPILOT_PLUGINS = [".plugin/plugin.json", "plugin.json"];
var MANIFEST_NAME = /^(?:[\w-]+[.-])?(?:plugin|extension)\.json$/;
var COMPONENTS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles"];
function isPrimary(path) {
  return [CLAUDE_PLUGIN, CLAUDE_MARKETPLACE, COPILOT_PLUGIN, COPILOT_MARKETPLACE].some((own) => `/${path}`.endsWith(`/${own}`));
}
var hiddenFolders = (names) => names.filter((name) => name.startsWith(".") && name !== ".git");
function present(tree, folder, paths) {
  return unique(paths).map((path) => posix2.join(folder, path)).filter((path) => hasEntry(tree, path));
}
function manifestPaths(tree, folder) {
  const names = tree.list(folder);
  return present(tree, folder, [
    CLAUDE_PLUGIN,
    COPILOT_PLUGIN,
    ...hiddenFolders(names).map((host) => `${host}/plugin.json`),
    ...names.filter((name) => MANIFEST_NAME.test(name))
  ]);
}
function marketplacePaths(tree) {
  return present(tree, ".", [
    CLAUDE_MARKETPLACE,
    COPILOT_MARKETPLACE,
    ...hiddenFolders(tree.list(".")).flatMap((host) => [
      `${host}/marketplace.json`,
      `${host}/plugins/marketplace.json`
    ]),
    "marketplace.json"
  ]);
}
function componentPaths(value, folder) {
  return [value].flat().flatMap((path) => typeof path === "string" ? posix2.join(folder, path, ".") : []);
}

// jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value = value * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value = value * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value = value * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value = -1;
    }
    return value;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += `
`;
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "\t";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += `
`;
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
  CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
  CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes[CharacterCodes["space"] = 32] = "space";
  CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
  CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
  CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
  CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
  CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
  CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
  CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
  CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
  CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
  CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
  CharacterCodes[CharacterCodes["a"] = 97] = "a";
  CharacterCodes[CharacterCodes["b"] = 98] = "b";
  CharacterCodes[CharacterCodes["c"] = 99] = "c";
  CharacterCodes[CharacterCodes["d"] = 100] = "d";
  CharacterCodes[CharacterCodes["e"] = 101] = "e";
  CharacterCodes[CharacterCodes["f"] = 102] = "f";
  CharacterCodes[CharacterCodes["g"] = 103] = "g";
  CharacterCodes[CharacterCodes["h"] = 104] = "h";
  CharacterCodes[CharacterCodes["i"] = 105] = "i";
  CharacterCodes[CharacterCodes["j"] = 106] = "j";
  CharacterCodes[CharacterCodes["k"] = 107] = "k";
  CharacterCodes[CharacterCodes["l"] = 108] = "l";
  CharacterCodes[CharacterCodes["m"] = 109] = "m";
  CharacterCodes[CharacterCodes["n"] = 110] = "n";
  CharacterCodes[CharacterCodes["o"] = 111] = "o";
  CharacterCodes[CharacterCodes["p"] = 112] = "p";
  CharacterCodes[CharacterCodes["q"] = 113] = "q";
  CharacterCodes[CharacterCodes["r"] = 114] = "r";
  CharacterCodes[CharacterCodes["s"] = 115] = "s";
  CharacterCodes[CharacterCodes["t"] = 116] = "t";
  CharacterCodes[CharacterCodes["u"] = 117] = "u";
  CharacterCodes[CharacterCodes["v"] = 118] = "v";
  CharacterCodes[CharacterCodes["w"] = 119] = "w";
  CharacterCodes[CharacterCodes["x"] = 120] = "x";
  CharacterCodes[CharacterCodes["y"] = 121] = "y";
  CharacterCodes[CharacterCodes["z"] = 122] = "z";
  CharacterCodes[CharacterCodes["A"] = 65] = "A";
  CharacterCodes[CharacterCodes["B"] = 66] = "B";
  CharacterCodes[CharacterCodes["C"] = 67] = "C";
  CharacterCodes[CharacterCodes["D"] = 68] = "D";
  CharacterCodes[CharacterCodes["E"] = 69] = "E";
  CharacterCodes[CharacterCodes["F"] = 70] = "F";
  CharacterCodes[CharacterCodes["G"] = 71] = "G";
  CharacterCodes[CharacterCodes["H"] = 72] = "H";
  CharacterCodes[CharacterCodes["I"] = 73] = "I";
  CharacterCodes[CharacterCodes["J"] = 74] = "J";
  CharacterCodes[CharacterCodes["K"] = 75] = "K";
  CharacterCodes[CharacterCodes["L"] = 76] = "L";
  CharacterCodes[CharacterCodes["M"] = 77] = "M";
  CharacterCodes[CharacterCodes["N"] = 78] = "N";
  CharacterCodes[CharacterCodes["O"] = 79] = "O";
  CharacterCodes[CharacterCodes["P"] = 80] = "P";
  CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
  CharacterCodes[CharacterCodes["R"] = 82] = "R";
  CharacterCodes[CharacterCodes["S"] = 83] = "S";
  CharacterCodes[CharacterCodes["T"] = 84] = "T";
  CharacterCodes[CharacterCodes["U"] = 85] = "U";
  CharacterCodes[CharacterCodes["V"] = 86] = "V";
  CharacterCodes[CharacterCodes["W"] = 87] = "W";
  CharacterCodes[CharacterCodes["X"] = 88] = "X";
  CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
  CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
  CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
  CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
  CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
  CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
  CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
  CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
  CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
  CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
  CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
  CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
  CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
  CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
  CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
  CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return `
` + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return `\r
` + " ".repeat(index);
    })
  },
  "\t": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return `
` + "\t".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "\t".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return `\r
` + "\t".repeat(index);
    })
  }
};

// jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
  ParseOptions.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: undefined };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(14);
          break;
        case 5:
          handleError(15);
          break;
        case 3:
          handleError(13);
          break;
        case 1:
          if (!disallowComments) {
            handleError(11);
          }
          break;
        case 2:
          handleError(12);
          break;
        case 6:
          handleError(16);
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(10);
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(1);
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(2);
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [2, 5]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [2, 5]);
      }
    } else {
      handleError(5, [], [2, 5]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [2, 5]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [2], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [4, 5]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [4], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
  ScanError[ScanError["None"] = 0] = "None";
  ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
  SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
  SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
  SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
  SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
  SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var ParseErrorCode;
(function(ParseErrorCode) {
  ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}

// src/manifests/json-edit.ts
function blankBom(text) {
  return text.replace(/^\uFEFF/, " ");
}
function asText(value) {
  return typeof value === "string" && value.trim() ? value.trim() : undefined;
}
function valueAt(value, path) {
  return path.reduce((inner, step) => typeof inner === "object" && inner ? inner[step] : undefined, value);
}
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function describeSyntaxError(text) {
  const errors = [];
  parseTree2(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first)
    return "";
  const lines = text.slice(0, first.offset).split(`
`);
  const what = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  return ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (${what.toLowerCase()})`;
}
function parseObject(text) {
  let value;
  try {
    value = JSON.parse(blankBom(text));
  } catch {
    throw new Error(`is not valid JSON${describeSyntaxError(blankBom(text))}`);
  }
  if (!isObject(value))
    throw new Error("is not a JSON object");
  return value;
}
var lastParsed = { text: "", data: undefined };
function tryObject(text) {
  if (text === lastParsed.text)
    return lastParsed.data;
  try {
    lastParsed = { text, data: parseObject(text) };
  } catch {
    lastParsed = { text, data: undefined };
  }
  return lastParsed.data;
}
function properties(object, key) {
  return object.children?.filter((property) => property.children?.[0]?.value === key) ?? [];
}
function descend(node, step) {
  if (typeof step === "number")
    return node?.children?.[step];
  return node && properties(node, step).at(-1)?.children?.[1];
}
function setString(text, path, value) {
  const object = path.slice(0, -1).reduce(descend, parseTree2(blankBom(text)));
  const nodes = object ? properties(object, String(path.at(-1))).flatMap(({ children }) => children?.[1] ?? []) : [];
  if (nodes.length === 0)
    throw new Error(`there is no value at ${path.join(".")}`);
  return nodes.reduceRight((edited, { offset, length }) => edited.slice(0, offset) + JSON.stringify(value) + edited.slice(offset + length), text);
}

// src/manifests/marketplace.ts
import { posix as posix3 } from "node:path";

// valibot/dist/index.mjs
var store$4;
var DEFAULT_CONFIG = {
  lang: undefined,
  message: undefined,
  abortEarly: undefined,
  abortPipeEarly: undefined
};
// @__NO_SIDE_EFFECTS__
function getGlobalConfig(config$1) {
  if (!config$1 && !store$4)
    return DEFAULT_CONFIG;
  return {
    lang: config$1?.lang ?? store$4?.lang,
    message: config$1?.message,
    abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
    abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
  };
}
var store$3;
// @__NO_SIDE_EFFECTS__
function getGlobalMessage(lang) {
  return store$3?.get(lang);
}
var store$2;
// @__NO_SIDE_EFFECTS__
function getSchemaMessage(lang) {
  return store$2?.get(lang);
}
var store$1;
// @__NO_SIDE_EFFECTS__
function getSpecificMessage(reference, lang) {
  return store$1?.get(reference)?.get(lang);
}
// @__NO_SIDE_EFFECTS__
function _stringify(input) {
  const type = typeof input;
  if (type === "string")
    return `"${input}"`;
  if (type === "number" || type === "bigint" || type === "boolean")
    return `${input}`;
  if (type === "object" || type === "function")
    return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
  return type;
}
function _addIssue(context, label, dataset, config$1, other) {
  const input = other && "input" in other ? other.input : dataset.value;
  const expected = other?.expected ?? context.expects ?? null;
  const received = other?.received ?? /* @__PURE__ */ _stringify(input);
  const issue = {
    kind: context.kind,
    type: context.type,
    input,
    expected,
    received,
    message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
    requirement: context.requirement,
    path: other?.path,
    issues: other?.issues,
    lang: config$1.lang,
    abortEarly: config$1.abortEarly,
    abortPipeEarly: config$1.abortPipeEarly
  };
  const isSchema = context.kind === "schema";
  const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
  if (message$1 !== undefined)
    issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
  if (isSchema)
    dataset.typed = false;
  if (dataset.issues)
    dataset.issues.push(issue);
  else
    dataset.issues = [issue];
}
// @__NO_SIDE_EFFECTS__
function _isValidObjectKey(object$1, key) {
  return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
// @__NO_SIDE_EFFECTS__
function _joinExpects(values$1, separator) {
  const list = [...new Set(values$1)];
  if (list.length > 1)
    return `(${list.join(` ${separator} `)})`;
  return list[0] ?? "never";
}
function _standardSchema(schema) {
  schema["~standard"] = {
    version: 1,
    vendor: "valibot",
    validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
  };
  return schema;
}
// @__NO_SIDE_EFFECTS__
function getDotPath(issue) {
  if (issue.path) {
    let key = "";
    let separator = "";
    for (const item of issue.path)
      if (typeof item.key === "string" || typeof item.key === "number") {
        key += `${separator}${item.key}`;
        separator = ".";
      } else
        return null;
    return key;
  }
  return null;
}
var ValiError = class extends Error {
  constructor(issues) {
    super(issues[0].message);
    this.name = "ValiError";
    this.issues = issues;
  }
};
// @__NO_SIDE_EFFECTS__
function check(requirement, message$1) {
  return {
    kind: "validation",
    type: "check",
    reference: check,
    async: false,
    expects: null,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement(dataset.value))
        _addIssue(this, "input", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function regex(requirement, message$1) {
  return {
    kind: "validation",
    type: "regex",
    reference: regex,
    async: false,
    expects: `${requirement}`,
    requirement,
    message: message$1,
    "~run"(dataset, config$1) {
      if (dataset.typed && !this.requirement.test(dataset.value))
        _addIssue(this, "format", dataset, config$1);
      return dataset;
    }
  };
}
// @__NO_SIDE_EFFECTS__
function getFallback(schema, dataset, config$1) {
  return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
// @__NO_SIDE_EFFECTS__
function getDefault(schema, dataset, config$1) {
  return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
// @__NO_SIDE_EFFECTS__
function array(item, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "array",
    reference: array,
    expects: "Array",
    async: false,
    item,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (Array.isArray(input)) {
        dataset.typed = true;
        dataset.value = [];
        for (let key = 0;key < input.length; key++) {
          const value$1 = input[key];
          const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
          if (itemDataset.issues) {
            const pathItem = {
              type: "array",
              origin: "value",
              input,
              key,
              value: value$1
            };
            for (const issue of itemDataset.issues) {
              if (issue.path)
                issue.path.unshift(pathItem);
              else
                issue.path = [pathItem];
              dataset.issues?.push(issue);
            }
            if (!dataset.issues)
              dataset.issues = itemDataset.issues;
            if (config$1.abortEarly) {
              dataset.typed = false;
              break;
            }
          }
          if (!itemDataset.typed)
            dataset.typed = false;
          dataset.value.push(itemDataset.value);
        }
      } else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function boolean(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "boolean",
    reference: boolean,
    expects: "boolean",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "boolean")
        dataset.typed = true;
      else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function looseObject(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "loose_object",
    reference: looseObject,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== undefined) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path)
                  issue.path.unshift(pathItem);
                else
                  issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues)
                dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed)
              dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== undefined)
            dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: undefined,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly)
              break;
          }
        }
        if (!dataset.issues || !config$1.abortEarly) {
          for (const key in input)
            if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key))
              dataset.value[key] = input[key];
        }
      } else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function nullish(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "nullish",
    reference: nullish,
    expects: `(${wrapped.expects} | null | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === null || dataset.value === undefined) {
        if (this.default !== undefined)
          dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === null || dataset.value === undefined) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function number(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "number",
    reference: number,
    expects: "number",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "number" && !isNaN(dataset.value))
        dataset.typed = true;
      else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function object(entries$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "object",
    reference: object,
    expects: "Object",
    async: false,
    entries: entries$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const key in this.entries) {
          const valueSchema = this.entries[key];
          const isKeyPresent = key in input;
          if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== undefined) {
            const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
            const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key,
                value: value$1
              };
              for (const issue of valueDataset.issues) {
                if (issue.path)
                  issue.path.unshift(pathItem);
                else
                  issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues)
                dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!valueDataset.typed)
              dataset.typed = false;
            dataset.value[key] = valueDataset.value;
          } else if (valueSchema.fallback !== undefined)
            dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
          else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
            _addIssue(this, "key", dataset, config$1, {
              input: undefined,
              expected: `"${key}"`,
              path: [{
                type: "object",
                origin: "key",
                input,
                key,
                value: input[key]
              }]
            });
            if (config$1.abortEarly)
              break;
          }
        }
      } else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function optional(wrapped, default_) {
  return _standardSchema({
    kind: "schema",
    type: "optional",
    reference: optional,
    expects: `(${wrapped.expects} | undefined)`,
    async: false,
    wrapped,
    default: default_,
    "~run"(dataset, config$1) {
      if (dataset.value === undefined) {
        if (this.default !== undefined)
          dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
        if (dataset.value === undefined) {
          dataset.typed = true;
          return dataset;
        }
      }
      return this.wrapped["~run"](dataset, config$1);
    }
  });
}
// @__NO_SIDE_EFFECTS__
function record(key, value$1, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "record",
    reference: record,
    expects: "Object",
    async: false,
    key,
    value: value$1,
    message: message$1,
    "~run"(dataset, config$1) {
      const input = dataset.value;
      if (input && typeof input === "object") {
        dataset.typed = true;
        dataset.value = {};
        for (const entryKey in input)
          if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
            const entryValue = input[entryKey];
            const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
            if (keyDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "key",
                input,
                key: entryKey,
                value: entryValue
              };
              for (const issue of keyDataset.issues) {
                issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues)
                dataset.issues = keyDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
            if (valueDataset.issues) {
              const pathItem = {
                type: "object",
                origin: "value",
                input,
                key: entryKey,
                value: entryValue
              };
              for (const issue of valueDataset.issues) {
                if (issue.path)
                  issue.path.unshift(pathItem);
                else
                  issue.path = [pathItem];
                dataset.issues?.push(issue);
              }
              if (!dataset.issues)
                dataset.issues = valueDataset.issues;
              if (config$1.abortEarly) {
                dataset.typed = false;
                break;
              }
            }
            if (!keyDataset.typed || !valueDataset.typed)
              dataset.typed = false;
            if (keyDataset.typed)
              dataset.value[keyDataset.value] = valueDataset.value;
          }
      } else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function string(message$1) {
  return _standardSchema({
    kind: "schema",
    type: "string",
    reference: string,
    expects: "string",
    async: false,
    message: message$1,
    "~run"(dataset, config$1) {
      if (typeof dataset.value === "string")
        dataset.typed = true;
      else
        _addIssue(this, "type", dataset, config$1);
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function _subIssues(datasets) {
  let issues;
  if (datasets)
    for (const dataset of datasets)
      if (issues)
        for (const issue of dataset.issues)
          issues.push(issue);
      else
        issues = dataset.issues;
  return issues;
}
// @__NO_SIDE_EFFECTS__
function union(options, message$1) {
  return _standardSchema({
    kind: "schema",
    type: "union",
    reference: union,
    expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
    async: false,
    options,
    message: message$1,
    "~run"(dataset, config$1) {
      let validDataset;
      let typedDatasets;
      let untypedDatasets;
      for (const schema of this.options) {
        const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
        if (optionDataset.typed)
          if (optionDataset.issues)
            if (typedDatasets)
              typedDatasets.push(optionDataset);
            else
              typedDatasets = [optionDataset];
          else {
            validDataset = optionDataset;
            break;
          }
        else if (untypedDatasets)
          untypedDatasets.push(optionDataset);
        else
          untypedDatasets = [optionDataset];
      }
      if (validDataset)
        return validDataset;
      if (typedDatasets) {
        if (typedDatasets.length === 1)
          return typedDatasets[0];
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
        dataset.typed = true;
      } else if (untypedDatasets?.length === 1)
        return untypedDatasets[0];
      else
        _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
      return dataset;
    }
  });
}
function parse2(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues)
    throw new ValiError(dataset.issues);
  return dataset.value;
}
// @__NO_SIDE_EFFECTS__
function pipe(...pipe$1) {
  return _standardSchema({
    ...pipe$1[0],
    pipe: pipe$1,
    "~run"(dataset, config$1) {
      for (const item of pipe$1)
        if (item.kind !== "metadata") {
          if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
            dataset.typed = false;
            break;
          }
          if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly)
            dataset = item["~run"](dataset, config$1);
        }
      return dataset;
    }
  });
}
// @__NO_SIDE_EFFECTS__
function safeParse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  return {
    typed: dataset.typed,
    success: !dataset.issues,
    output: dataset.value,
    issues: dataset.issues
  };
}

// src/manifests/marketplace.ts
var PrimarySchema = object({
  metadata: nullish(object({ pluginRoot: optional(string()) })),
  plugins: array(object({ name: string(), source: union([string(), looseObject({})]) }))
});
function marketplaceFaults({ path, data }) {
  const issues = isPrimary(path) ? safeParse(PrimarySchema, data).issues ?? [] : [];
  return issues.map((issue) => {
    const fault = issue.input === undefined ? "is missing" : `is ${issue.received}, not ${issue.expected}`;
    return `${path}: ${getDotPath(issue)} ${fault}`;
  });
}
function locateSource(source, pluginRoot) {
  const parts = isObject(source) ? source : {};
  const address = asText(source) ?? asText(parts.repo) ?? asText(parts.url);
  const isFetched = address && (parts.repo || /^[\w+.@-]+:/.test(address) || parts.url && !address.startsWith("."));
  if (isFetched) {
    const folder = posix3.join(asText(parts.path) ?? ".", ".");
    return { folder: undefined, origin: { address, folder, ref: asText(parts.ref), sha: asText(parts.sha) } };
  }
  const path = address ?? asText(parts.path);
  if (path === undefined || posix3.isAbsolute(path))
    return { folder: undefined };
  const isBareName = !/^\.\.?(\/|$)/.test(path);
  const folder = posix3.join(isBareName ? pluginRoot : ".", path, ".");
  return { folder: /^\.\.(\/|$)/.test(folder) ? undefined : folder };
}
function parseListings({ metadata, plugins }) {
  const pluginRoot = asText(valueAt(metadata, ["pluginRoot"])) ?? ".";
  return (Array.isArray(plugins) ? plugins : []).flatMap((data, index) => {
    const name = isObject(data) ? asText(data.name) ?? asText(data.id) : undefined;
    return name ? { index, name, data, ...locateSource(data.source, pluginRoot) } : [];
  });
}
function repositoryKey(address) {
  return address.toLowerCase().replace(/(\.git)?\/*(#.*)?$/, "").split(/[/:]/).slice(-2).join("/");
}

// src/repository/paths.ts
import { existsSync, realpathSync as realpathSync2 } from "node:fs";
import { basename, dirname, isAbsolute, join as join2, relative, sep } from "node:path";
function realPath(path) {
  if (existsSync(path))
    return realpathSync2.native(path);
  const parent = dirname(path);
  return parent === path ? path : join2(realPath(parent), basename(path));
}
function locate(root, path) {
  const inside = relative(root, realPath(path)).split(sep).join("/");
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? undefined : inside || ".";
}
function isUnder(path, folder) {
  return folder === "." || path.startsWith(`${folder}/`);
}

// src/skills/folders.ts
var SKILL_FILE = "SKILL.md";
var SKILLS = "skills";
var SKILLS_DIR_OPTION = { "skills-dir": { type: "string" } };
var MAX_DEPTH = 3;
function resolveSkillsDir(root, cwd, given) {
  if (given === undefined)
    return;
  const found = [resolve(cwd, given), resolve(root, given)].find((path) => statSync2(path, { throwIfNoEntry: false })?.isDirectory());
  if (!found)
    throw new DeployError(`--skills-dir: "${given}" is not a folder.
Name the folder that holds the skills.`);
  const inside = locate(root, found);
  if (!inside)
    throw new DeployError(`--skills-dir: "${given}" is outside the repository.
Name a folder inside it.`);
  return inside;
}
function readObjects(tree, paths) {
  return tree.read(paths).map((text, index) => ({ path: paths[index] ?? "", data: tryObject(text ?? "") ?? {} }));
}
function namedPlaces(data, owner, namedBy) {
  return componentPaths(data.skills, owner).filter((path) => !/^\.\.(\/|$)|\*/.test(path)).map((path) => posix4.basename(path) === SKILL_FILE ? posix4.dirname(path) : path).map((folder) => ({ folder, depth: folder === owner ? 1 : MAX_DEPTH, owner, namedBy }));
}
function findPlaces(tree, { dir, folders, takes }) {
  if (dir !== undefined) {
    return [
      ...folders.includes(".") ? [{ folder: ".", depth: 0, owner: "." }] : [],
      { folder: dir, depth: MAX_DEPTH, owner: "." }
    ];
  }
  const listed = readObjects(tree, marketplacePaths(tree)).flatMap(({ path, data }) => parseListings(data).flatMap((listing) => listing.folder && takes(listing) ? { ...listing, folder: listing.folder, path } : []));
  const owners = unique([...folders, ...listed.map(({ folder }) => folder).filter((folder) => folder !== ".")]);
  const ownerOf = new Map(owners.flatMap((owner) => manifestPaths(tree, owner).map((path) => [path, owner])));
  const named = [
    ...readObjects(tree, [...ownerOf.keys()]).flatMap(({ path, data }) => namedPlaces(data, ownerOf.get(path) ?? ".", path)),
    ...listed.flatMap(({ data, folder, path }) => namedPlaces(data, folder, path))
  ];
  const defaults = owners.flatMap((owner) => {
    const folder = posix4.join(owner, SKILLS);
    const isCurated = named.some((place) => isUnder(place.folder, folder));
    return [
      { folder: owner, depth: 0, owner },
      { folder, depth: isCurated ? 1 : MAX_DEPTH, owner }
    ];
  });
  return [...defaults, ...named];
}
function subfolders(tree, folder) {
  return tree.list(folder).filter((name) => name !== "node_modules" && name !== ".git").map((name) => posix4.join(folder, name)).filter((path) => tree.isFolder(path));
}
function search(tree, folder, depth) {
  if (tree.list(folder).includes(SKILL_FILE))
    return [folder];
  return depth === 0 ? [] : subfolders(tree, folder).flatMap((path) => search(tree, path, depth - 1));
}
function searchPlace(tree, { folder, depth, namedBy }) {
  const inside = depth > 0 && !namedBy ? subfolders(tree, folder).flatMap((path) => search(tree, path, depth - 1)) : [];
  return inside.length > 0 ? inside : search(tree, folder, depth);
}
function findSkills(tree, scope) {
  const places = findPlaces(tree, scope);
  const owners = new Map;
  const add = (place) => {
    for (const folder of searchPlace(tree, place))
      owners.set(folder, owners.get(folder) ?? place.owner);
  };
  places.forEach(add);
  if (owners.size === 0 && scope.dir === undefined)
    for (const owner of scope.folders)
      add({ folder: owner, depth: 1, owner });
  return { places, skills: [...owners].map(([folder, owner]) => ({ folder, owner })) };
}
function findEmptyFolders(tree, places, skillFolders) {
  return places.filter(({ folder, depth, namedBy }) => depth === MAX_DEPTH && folder !== "." && !namedBy).flatMap(({ folder }) => subfolders(tree, folder)).filter((path) => !/^[._]/.test(posix4.basename(path))).filter((path) => !skillFolders.some((skill) => `${skill}/`.startsWith(`${path}/`)));
}

// src/manifests/plugins.ts
import { posix as posix6 } from "node:path";

// yaml/dist/index.js
var composer = require_composer();
var Document = require_Document();
var Schema = require_Schema();
var errors = require_errors();
var Alias = require_Alias();
var identity = require_identity();
var Pair = require_Pair();
var Scalar = require_Scalar();
var YAMLMap = require_YAMLMap();
var YAMLSeq = require_YAMLSeq();
var cst = require_cst();
var lexer = require_lexer();
var lineCounter = require_line_counter();
var parser = require_parser();
var publicApi = require_public_api();
var visit2 = require_visit();
var $Composer = composer.Composer;
var $Document = Document.Document;
var $Schema = Schema.Schema;
var $YAMLError = errors.YAMLError;
var $YAMLParseError = errors.YAMLParseError;
var $YAMLWarning = errors.YAMLWarning;
var $Alias = Alias.Alias;
var $isAlias = identity.isAlias;
var $isCollection = identity.isCollection;
var $isDocument = identity.isDocument;
var $isMap = identity.isMap;
var $isNode = identity.isNode;
var $isPair = identity.isPair;
var $isScalar = identity.isScalar;
var $isSeq = identity.isSeq;
var $Pair = Pair.Pair;
var $Scalar = Scalar.Scalar;
var $YAMLMap = YAMLMap.YAMLMap;
var $YAMLSeq = YAMLSeq.YAMLSeq;
var $Lexer = lexer.Lexer;
var $LineCounter = lineCounter.LineCounter;
var $Parser = parser.Parser;
var $parse = publicApi.parse;
var $parseAllDocuments = publicApi.parseAllDocuments;
var $parseDocument = publicApi.parseDocument;
var $stringify = publicApi.stringify;
var $visit = visit2.visit;
var $visitAsync = visit2.visitAsync;

// src/versions/semver.ts
var import_compare = __toESM(require_compare(), 1);
var import_parse = __toESM(require_parse(), 1);
function isVersion(value) {
  return typeof value === "string" && import_parse.default(value)?.version === value.split("+")[0] && value === value.trim();
}
function isStable(version) {
  return import_parse.default(version)?.prerelease.length === 0;
}
function highest(items) {
  return items.toSorted((a, b) => import_compare.default(b.version, a.version))[0];
}
function versionPattern(version) {
  return new RegExp(String.raw`(?<!\d|\d\.)${escapePattern(version)}(?!\.?\d|-(?:alpha|beta|rc|pre|dev|next)(?![a-z]))`, "g");
}

// src/manifests/fields.ts
var keyOf = (path) => path.join(".") === "version" ? "" : path.join(".");
function jsonField(path, prefix = "") {
  return {
    key: keyOf(path),
    read(text) {
      const value = valueAt(tryObject(text), path);
      return typeof value === "string" && value.startsWith(prefix) ? value.slice(prefix.length) : value;
    },
    write: (text, version) => setString(text, path, prefix + version)
  };
}
function entryField({ name, index }) {
  return {
    ...jsonField(["plugins", index, "version"]),
    read(text) {
      const named = parseListings(tryObject(text) ?? {}).filter((listing) => listing.name === name);
      return (named.find((listing) => listing.index === index) ?? named[0])?.data.version;
    }
  };
}
function spanField(key, find) {
  return {
    key,
    read(text) {
      const span = find(text);
      return span && text.slice(...span);
    },
    write(text, version) {
      const span = find(text);
      return span ? text.slice(0, span[0]) + version + text.slice(span[1]) : text;
    }
  };
}
function yamlField(path) {
  return spanField(keyOf(path), (text) => {
    const [firstDocument = ""] = blankBom(text).replace(/^ ?---/, (mark) => " ".repeat(mark.length)).split(/\n---/, 1);
    const node = $parseDocument(firstDocument, { logLevel: "silent" }).getIn(path, true);
    if (!$isScalar(node) || !node.range)
      return;
    const quote = node.type?.startsWith("QUOTE") ? 1 : 0;
    return [node.range[0] + quote, node.range[1] - quote];
  });
}
function patternField(pattern, key = "") {
  return spanField(key, (text) => pattern.exec(text)?.indices?.[1]);
}
function tomlField(tables, key = "version") {
  return patternField(new RegExp(String.raw`^\[(?:${tables})\].*\r?\n(?:(?!\[).*\r?\n)*?${key} *= *["']([^"'\n]*)`, "dm"));
}
var MAX_LINE = 2000;
function linePattern(line, version) {
  const [first = "", ...rest] = line.split(versionPattern(version)).map(escapePattern);
  return new RegExp(String.raw`^${first}(\d+\.\d+\.\d+(?:[-+][\w.+-]+?)??)${rest.join("\\1")}$`, "gm");
}
function lineField(line, old, committed) {
  const parts = line.split(versionPattern(old));
  const pattern = linePattern(line, old);
  const versionsIn = (text) => [...text.matchAll(pattern)].map(([, version]) => version);
  const unrelated = versionsIn(committed).filter((version) => version !== old);
  const read = (text) => versionsIn(text).find((version) => !unrelated.includes(version));
  return {
    key: clip(line, 60),
    read,
    write(text, version) {
      const current = read(text);
      return text.replace(pattern, (whole, found) => found === current ? parts.join(version) : whole);
    }
  };
}

// src/manifests/slots.ts
import { posix as posix5 } from "node:path";
function slotIn(source, field, detail = field.key) {
  const current = field.read(source.text);
  if (current === undefined)
    return [];
  const committed = source.committed === source.text ? current : field.read(source.committed) ?? current;
  return [{ label: detail ? `${source.path} (${detail})` : source.path, source, field, current, committed }];
}
function asMirror(slot) {
  return { ...slot, isMirror: true };
}
function isSameSlot(a, b) {
  return a.source.file === b.source.file && a.field.key === b.field.key;
}
function uniqueSlots(slots) {
  return slots.filter((slot, index) => slots.findIndex((other) => isSameSlot(slot, other)) === index);
}
function declaredVersions(slots) {
  return slots.flatMap(({ label, current, isMirror }) => !isMirror && isVersion(current) ? { label, version: current } : []);
}
var VERSION_FIELD = jsonField(["version"]);
var CATALOGUE_FIELD = jsonField(["metadata", "version"]);
var TOML_TABLES = String.raw`project|tool\.poetry|package|workspace\.package`;
var KNOWN_FILES = [
  [MANIFEST_NAME, [VERSION_FIELD]],
  [/^(package|version|manifest|metadata|server|skills?|tile|deno|jsr|composer)\.json$/, [VERSION_FIELD]],
  [/^SKILL\.md$/, [yamlField(["version"]), yamlField(["metadata", "version"])]],
  [/^(\.?version|version\.txt)$/i, [patternField(/^\s*v?(\S+)\s*$/d)]],
  [/^((plugin|extension|manifest|skill|agent|apm)\.ya?ml|CITATION\.cff)$/, [yamlField(["version"])]],
  [/^(pyproject|Cargo)\.toml$/, [tomlField(TOML_TABLES)]]
];
function knownFields(path) {
  return KNOWN_FILES.find(([name]) => name.test(posix5.basename(path)))?.[1] ?? [];
}
function nameIn({ path, text }) {
  return (path.endsWith(".json") ? jsonField(["name"]) : yamlField(["name"])).read(text);
}
function lockedFields({ path, text }) {
  const name = posix5.basename(path);
  if (name === PACKAGE) {
    return ["package-lock.json", "npm-shrinkwrap.json"].flatMap((lockfile) => [
      [lockfile, VERSION_FIELD],
      [lockfile, jsonField(["packages", "", "version"]), 'packages[""]']
    ]);
  }
  const own = name.endsWith(".toml") && tomlField(TOML_TABLES, "name").read(text);
  if (typeof own !== "string")
    return [];
  const spelling = own.split(/[-_.]+/).map(escapePattern).join("[-_.]");
  const field = patternField(new RegExp(String.raw`^name = "${spelling}"\r?\nversion = "(.*)"`, "dim"), own);
  return [[name === "Cargo.toml" ? "Cargo.lock" : "uv.lock", field]];
}
function withLockfiles(slots, reader) {
  return slots.flatMap((slot) => [
    slot,
    ...lockedFields(slot.source).flatMap(([name, field, detail]) => {
      const path = posix5.join(posix5.dirname(slot.source.path), name);
      const lockfile = name.endsWith(".json") ? reader.manifest(path) : reader.source(path);
      return (lockfile ? slotIn(lockfile, field, detail) : []).map(asMirror);
    })
  ]);
}

// src/manifests/plugins.ts
var SAMPLE_FOLDER = /(^|\/)(_*(tests?|fixtures?)_*|testdata|examples?|samples?|templates?|vendor|node_modules)(\/|$)/;
function describePlugin(folder, manifests, entries, faults) {
  const slots = [
    ...manifests.flatMap((manifest) => slotIn(manifest, VERSION_FIELD)),
    ...entries.flatMap((entry) => slotIn(entry.manifest, entryField(entry), entry.name))
  ];
  const rank = ({ source }) => isPrimary(source.path) ? 0 : 1;
  return {
    names: unique([...entries.map(({ name }) => name), ...manifests.flatMap(({ data }) => asText(data.name) ?? [])]),
    folder,
    paths: [folder],
    manifests,
    entries,
    faults,
    slots: slots.sort((a, b) => rank(a) - rank(b))
  };
}
function readPlugin(tree, reader, folder, entries) {
  const own = reader.fork();
  const manifests = manifestPaths(tree, folder).flatMap((path) => own.manifest(path) ?? []);
  return describePlugin(folder, manifests, entries, own.faults);
}
function readSubfolderPlugins(root, tree, reader, entries) {
  const listed = groupBy(entries, ({ folder }) => folder);
  const unlisted = fields(ask(root, "ls-files", "-z", "--", `*/${CLAUDE_PLUGIN}`, `*/${COPILOT_PLUGIN}`)).map((file) => file.slice(0, -`/${file.endsWith(CLAUDE_PLUGIN) ? CLAUDE_PLUGIN : COPILOT_PLUGIN}`.length));
  return unique([...listed.keys(), ...unlisted]).flatMap((folder) => {
    if (!folder || folder === ".")
      return [];
    const plugin = readPlugin(tree, reader, folder, listed.get(folder) ?? []);
    return plugin.names.length > 0 ? plugin : { ...plugin, names: [posix6.basename(folder)] };
  });
}
function findSharingPlugins(entries) {
  const byName = groupBy(entries.filter(({ folder }) => folder === "."), ({ name }) => name);
  return [...byName.size > 1 ? byName.values() : []].flatMap((same) => {
    const paths = unique(same.flatMap(({ data }) => COMPONENTS.flatMap((key) => componentPaths(data[key], "."))));
    return paths.length > 0 && !paths.includes(".") ? { ...describePlugin(".", [], same, []), paths } : [];
  });
}
function isInPlugin(path, { paths }) {
  return paths.some((own) => path === own || isUnder(path, own));
}

// src/versions/history.ts
var FIRST_BATCH = 4;
var MAX_PATHS = 10;
function listChanges(root, files) {
  const options = ["--first-parent", "-m", "--raw", "--no-abbrev", "--no-follow", "-z", "--format=%x00%H %P"];
  const paths = files.length > MAX_PATHS ? [] : files.map(literal);
  const log = ask(root, "log", ...PLAIN_LOG, ...options, "HEAD", "--", ...paths);
  return fields(log, "\x00\x00").flatMap((record) => {
    const [head = "", ...rest] = fields(record);
    const [commit = "", before] = fields(head, " ");
    return rest.flatMap((token, index) => index % 2 === 0 ? { commit, before, file: rest[index + 1] ?? "", oldBlob: token.split(" ")[2] ?? "" } : []);
  });
}
function readPasts(root, slots) {
  const changes = groupBy(listChanges(root, unique(slots.map(({ source }) => source.file))), ({ file }) => file);
  const pasts = new Map;
  for (let start = 0, end = FIRST_BATCH;; start = end, end *= 4) {
    const open = groupBy(slots.filter((slot) => !pasts.has(slot)), ({ source }) => source.file);
    const batch = [...open.keys()].flatMap((file) => changes.get(file)?.slice(start, end) ?? []);
    if (batch.length === 0)
      return pasts;
    const texts = readBlobs(root, batch.map(({ oldBlob }) => oldBlob));
    for (const [index, { commit, before, file }] of batch.entries()) {
      for (const slot of open.get(file)?.filter((each) => !pasts.has(each)) ?? []) {
        const was = slot.field.read(texts[index] ?? "");
        if (was !== slot.committed)
          pasts.set(slot, { commit, before, previous: isVersion(was) ? was : undefined });
      }
    }
  }
}
function createHistory(root, likely) {
  const known = new Map;
  return (slot) => {
    if (slot && !known.has(slot)) {
      const slots = unique([slot, ...likely]).filter((each) => !known.has(each));
      const pasts = readPasts(root, slots);
      for (const each of slots)
        known.set(each, pasts.get(each));
    }
    return slot && known.get(slot);
  };
}
function valuesAt(root, commit, slots) {
  const texts = commit ? readBlobs(root, slots.map(({ source }) => `${commit}:${source.file}`)) : [];
  return slots.map(({ field }, index) => field.read(texts[index] ?? ""));
}

// src/versions/members.ts
var import_lt = __toESM(require_lt(), 1);
import { posix as posix8 } from "node:path";

// src/manifests/declared.ts
import { posix as posix7 } from "node:path";
var VERSION_BUMP = ".version-bump.json";
function parsePath(field) {
  const steps = field.replace(/^\$/, "").match(/[^.[\]'"]+|(?<=\[['"])(?=['"]\])/g) ?? [];
  return steps.map((step) => /^\d+$/.test(step) ? Number(step) : step);
}
function fieldFor(path, field) {
  const steps = parsePath(field);
  if (/\.(ya?ml|md|cff)$/.test(path))
    return yamlField(steps);
  if (!path.endsWith(".toml"))
    return jsonField(steps);
  return tomlField(escapePattern(steps.slice(0, -1).join(".")), escapePattern(String(steps.at(-1))));
}
function parseItems(list, folder, marker) {
  return (Array.isArray(list) ? list : []).flatMap((item) => {
    const parts = isObject(item) ? item : { path: item };
    const path = asText(parts.path) ?? asText(parts.file);
    if (!path)
      return [];
    return {
      path: posix7.join(path.startsWith("/") ? "." : folder, path),
      field: asText(parts.field) ?? asText(parts.key) ?? asText(parts.jsonpath),
      marker: asText(parts.prefix) ?? marker
    };
  });
}
function resolveItems(items, reader) {
  const declared = { slots: [], texts: [], missing: [] };
  for (const { path, field, marker } of items) {
    const source = path.endsWith(".json") && field ? reader.manifest(path) : reader.source(path);
    const fields = field ? [fieldFor(path, field)] : knownFields(path);
    const slots = source ? fields.flatMap((each) => slotIn(source, each)).filter(({ current }) => field || isVersion(current)) : [];
    if (slots.length > 0)
      declared.slots.push(...slots);
    else if (source && !path.endsWith(".json"))
      declared.texts.push({ path, marker });
    else if (source && !field)
      declared.texts.push({ path, marker: marker || '"version"' });
    else
      declared.missing.push(field ? `${path} (${field})` : path);
  }
  return declared;
}
function readReleasePlease(tree, reader, name) {
  const [path] = [".", ".github"].flatMap((folder) => tree.list(folder).flatMap((file) => name.test(file) ? posix7.join(folder, file) : []));
  return path ? reader.manifest(path) : undefined;
}
function readDeclared(tree, reader, folder) {
  const own = folder === "." ? reader.manifest(VERSION_BUMP)?.data ?? {} : {};
  const lists = Object.entries(own).filter(([key]) => !/exclude|ignore|skip|comment|^[$_]/i.test(key));
  const listed = resolveItems(lists.flatMap(([, list]) => parseItems(list, ".", "")), reader);
  const versions = readReleasePlease(tree, reader, /^\.?release-please-manifest\.json$/);
  const config = readReleasePlease(tree, reader, /^\.?release-please-config\.json$/)?.data;
  const released = versions ? slotIn(versions, jsonField([folder]), folder) : [];
  const extraFiles = valueAt(config, ["packages", folder, "extra-files"]) ?? config?.["extra-files"];
  const extra = resolveItems(released.length > 0 ? parseItems(extraFiles, folder, "x-release-please-version") : [], reader);
  return {
    slots: [...listed.slots, ...released, ...extra.slots],
    texts: [...listed.texts, ...extra.texts],
    unaudited: componentPaths(valueAt(own, ["audit", "exclude"]), "."),
    missing: listed.missing
  };
}

// src/versions/members.ts
function firstVersioned(slots) {
  return slots.find(({ committed }) => isVersion(committed));
}
function findCandidates({ tree, reader, top }, plugin) {
  const hasFolder = plugin === top || plugin.folder !== ".";
  const declared = hasFolder ? readDeclared(tree, reader, plugin.folder) : { slots: [], texts: [], unaudited: [], missing: [] };
  const others = (hasFolder ? tree.list(plugin.folder) : []).flatMap((name) => {
    const known = MANIFEST_NAME.test(name) ? [] : knownFields(name);
    const source = known.length > 0 && reader.source(posix8.join(plugin.folder, name));
    return source ? known.flatMap((field) => slotIn(source, field)) : [];
  });
  return {
    bound: [...plugin.slots.filter(({ source }) => isPrimary(source.path)), ...declared.slots],
    hosts: plugin.slots.filter(({ source }) => !isPrimary(source.path)),
    others: others.sort((a, b) => Number(isPackage(b)) - Number(isPackage(a))),
    declared
  };
}
function isPackage({ source }) {
  return source.path === PACKAGE;
}
function sortCandidates({ bound, hosts, others }, lead, history) {
  const agrees = ({ committed }) => lead !== undefined && committed === lead.committed;
  const isLower = ({ committed }) => isVersion(committed) && isVersion(lead?.committed) && import_lt.default(committed, lead.committed);
  const lower = hosts.filter(isLower);
  const previous = lower.length > 0 ? history(lead)?.previous : undefined;
  const lagging = lower.filter(({ committed }) => committed === previous);
  const slots = uniqueSlots([
    ...others.filter(agrees),
    ...bound.map((slot) => isLower(slot) && !isPrimary(slot.source.path) && !isPackage(slot) ? asMirror(slot) : slot),
    ...hosts.filter(agrees),
    ...lagging.map(asMirror)
  ]);
  const isApart = (slot) => isVersion(slot.committed) && !slots.some((member) => isSameSlot(member, slot));
  return { slots, apart: [...hosts, ...others].filter(isApart) };
}
function pinSlots({ pinned }, prefix, tags) {
  return pinned.filter(({ origin }) => origin?.ref && tags.includes(origin.ref) && !origin.sha).flatMap((entry) => [
    ...slotIn(entry.manifest, jsonField(["plugins", entry.index, "source", "ref"], prefix), `${entry.name}, ref`),
    ...slotIn(entry.manifest, entryField(entry), entry.name).filter(({ committed }) => tags.includes(prefix + committed))
  ]).map(asMirror);
}

// src/versions/tag-forms.ts
var import_compare2 = __toESM(require_compare(), 1);
import { posix as posix9 } from "node:path";

// src/versions/tags.ts
function parseTag(name) {
  const [, prefix = "", version] = /^((?:.*?[-_/@])??v?)(\d+\.\d+\.\d+.*)$/.exec(name) ?? [];
  return isVersion(version) ? { prefix, version } : undefined;
}
function stemOf(prefix) {
  return prefix.replace(/(^|[-_/@]+)v?$/, "");
}
function listVersionTags(root) {
  const list = (...options) => fields(ask(root, "for-each-ref", ...options, "refs/tags"), `
`);
  const tags = list("--format=%(refname:lstrip=2) %(objectname) %(*objectname)").flatMap((line) => {
    const [name = "", id = "", peeled] = line.split(" ");
    const parsed = parseTag(name);
    return parsed ? { name, ...parsed, commit: peeled || id } : [];
  });
  const merged = new Set(tags.length > 0 ? list("--merged=HEAD", "--format=%(refname:lstrip=2)") : []);
  return tags.map((tag) => ({ ...tag, isMerged: merged.has(tag.name) }));
}
function releasedTags(tags) {
  return tags.filter(({ version, isMerged }) => isMerged && isStable(version));
}
function lastRelease(root, tags) {
  const stable = releasedTags(tags);
  if (stable.length <= 1)
    return stable[0];
  const input = stable.map(({ commit }) => `${commit}^!
`).join("");
  const nearest = new Set(fields(git(root, ["rev-list", "--stdin"], { input }), `
`));
  return highest(stable.filter(({ commit }) => nearest.has(commit))) ?? highest(stable);
}

// src/versions/tag-forms.ts
function listSeries(tags) {
  return [...groupBy(tags, ({ prefix }) => prefix)].flatMap(([prefix, same]) => {
    const latest = highest(releasedTags(same)) ?? highest(same);
    return latest ? { prefix, tags: same, latest } : [];
  });
}
function isNamedFor({ prefix }, names) {
  return names.some((name) => posix9.basename(stemOf(prefix)) === posix9.basename(name));
}
function isPlain({ prefix }) {
  return stemOf(prefix) === "";
}
function best(series, marks) {
  return series.toSorted((a, b) => marks.map((mark) => Number(mark(b)) - Number(mark(a))).find(Boolean) || import_compare2.default(b.latest.version, a.latest.version) || a.prefix.length - b.prefix.length)[0];
}
function collectionSeries(root, series, names, lead) {
  const [only, another] = series;
  if (!only || !another && (!lead || isPlain(only)))
    return only;
  const texts = lead ? readBlobs(root, series.map(({ latest }) => `${latest.commit}:${lead.source.file}`)) : [];
  const agreed = series.filter(({ latest }, index) => lead?.field.read(texts[index] ?? "") === latest.version);
  const isFamiliar = (each) => isPlain(each) || isNamedFor(each, names);
  const isCurrent = (each) => (isFamiliar(each) ? each.tags : [each.latest]).some(({ version }) => version === lead?.committed);
  const hasAgreed = (each) => agreed.includes(each);
  return best(series.filter((each) => isFamiliar(each) || isCurrent(each) || hasAgreed(each)), [isCurrent, hasAgreed, isFamiliar, ({ tags }) => releasedTags(tags).length > 0, ({ prefix }) => prefix !== ""]);
}
function pluginSeries(series, { names, folder }) {
  return best(series.filter((each) => isNamedFor(each, folder === "." ? names : [...names, folder])), []);
}
function newPrefix(name, models) {
  const [model] = models.toSorted((a, b) => b.tags.length - a.tags.length);
  if (!model)
    return `${name}--v`;
  const stem = stemOf(model.prefix);
  return stem.replace(/[^/]+$/, () => name) + model.prefix.slice(stem.length);
}

// src/versions/lockstep.ts
var OWN_VERSION_FILE = /^(package\.json|SKILL\.md|\.?version(\.\w+)?)$/i;
var versionOf = (plugin) => firstVersioned(plugin.slots)?.committed;
function isTagged(slot, series, history) {
  const has = (wanted) => series.some(({ latest, tags }) => latest.version === wanted || highest(tags)?.version === wanted);
  return slot !== undefined && series.length > 0 && (has(slot.committed) || has(history(slot)?.previous));
}
function solePlugin({ configs, offered }) {
  const isOne = offered.every(({ names }) => names.some((name) => offered[0]?.names.includes(name)));
  return isOne && configs.top.entries.length === 0 ? offered[0] : undefined;
}
function findPluginLead(evidence) {
  const { configs, offered, series, history } = evidence;
  const plain = series.filter(isPlain);
  const sole = firstVersioned(solePlugin(evidence)?.slots ?? []);
  if (sole) {
    const isAnothers = evidence.candidates.others.some((slot) => slot.committed !== sole.committed && isTagged(slot, plain, history));
    return isAnothers && !isTagged(sole, plain, history) ? undefined : sole;
  }
  if (configs.top.entries.some(({ name }) => !offered.some(({ names }) => names.includes(name))))
    return;
  const untagged = offered.filter((plugin) => !pluginSeries(series, plugin));
  const leads = untagged.flatMap(({ slots }) => firstVersioned(slots) ?? []);
  const [first] = leads;
  const isOneVersion = untagged.length === offered.length && leads.every(({ committed }) => committed === first?.committed);
  if (isOneVersion && offered.every(({ folder }) => folder === "."))
    return first;
  const moved = leads.filter((slot) => history(slot)?.previous);
  const hasMovedAsOne = isOneVersion && moved.length > 1 && moved.every((slot) => history(slot)?.commit === history(moved[0])?.commit);
  const tagged = moved.filter((slot) => isTagged(slot, plain, history));
  return hasMovedAsOne ? moved[0] : tagged.length * 2 > leads.length ? tagged[0] : undefined;
}
function chooseLead(evidence) {
  const { candidates, series, history } = evidence;
  const sure = firstVersioned(candidates.bound) ?? findPluginLead(evidence);
  if (sure)
    return sure;
  const unsure = [...candidates.hosts, ...candidates.others].filter(({ committed }) => isVersion(committed));
  const isUsual = (slot) => candidates.hosts.includes(slot) || isPackage(slot) || series.length === 0 && OWN_VERSION_FILE.test(slot.source.path);
  return unsure.find((slot) => isTagged(slot, series, history)) ?? unsure.find(isUsual);
}
function findLead(evidence) {
  const { configs, candidates, history } = evidence;
  const leadAmong = (bound) => chooseLead({ ...evidence, candidates: { ...candidates, bound } });
  const committed = candidates.bound.filter(({ source }) => !configs.uncommitted.some(({ file }) => file === source.file));
  const lead = leadAmong(committed) ?? chooseLead(evidence);
  const past = history(lead);
  if (!past?.before || past.previous)
    return lead;
  const earlier = valuesAt(configs.root, past.before, committed);
  const elder = leadAmong(committed.filter((_, index) => isVersion(earlier[index])));
  return elder?.committed === lead?.committed ? elder : lead;
}
function findCatalogueLead({ configs, history }) {
  const slot = firstVersioned(configs.marketplaces.flatMap((manifest) => slotIn(manifest, CATALOGUE_FIELD)));
  return history(slot)?.previous ? slot : undefined;
}
function hasMovedWith(lead, plugin, history) {
  const past = history(lead);
  if (!past?.previous)
    return false;
  const own = history(firstVersioned(plugin.slots));
  return own?.previous === past.previous && own.commit === past.commit;
}
function findFollowers(evidence, lead) {
  const { configs, candidates, offered, series, history } = evidence;
  const isDeclared = ({ slots }) => slots.some((slot) => candidates.declared.slots.some((listed) => isSameSlot(slot, listed)));
  const equal = offered.filter((plugin) => lead && versionOf(plugin) === lead.committed);
  const untagged = equal.filter((plugin) => !pluginSeries(series, plugin));
  const moved = untagged.filter((plugin) => hasMovedWith(lead, plugin, history));
  const isNewcomer = (plugin) => moved.length > 0 && untagged.includes(plugin) && !history(firstVersioned(plugin.slots))?.previous && equal.length * 2 > offered.length;
  const isBound = (plugin) => solePlugin(evidence) !== undefined || plugin.names.some((name) => configs.top.names.includes(name)) || plugin.folder === "." && untagged.includes(plugin);
  return offered.filter((plugin) => isDeclared(plugin) || equal.includes(plugin) && (isBound(plugin) || moved.includes(plugin) || isNewcomer(plugin)));
}
function isPackageBound({ configs, candidates, series, history }, lead, own) {
  const slot = candidates.others.find(isPackage);
  if (!slot || !lead)
    return slot !== undefined;
  if (slot.committed === lead.committed || !candidates.bound.includes(lead))
    return false;
  if (own?.latest.version === slot.committed)
    return true;
  if (series.some((each) => each !== own && each.latest.version === slot.committed))
    return false;
  const past = history(lead);
  return !past?.previous || valuesAt(configs.root, past.before, [slot])[0] === past.previous;
}

// src/manifests/configs.ts
import { join as join4 } from "node:path";

// src/manifests/reader.ts
import { existsSync as existsSync2, lstatSync, readFileSync as readFileSync2 } from "node:fs";
import { dirname as dirname2, join as join3, resolve as resolve2 } from "node:path";
function isLink(path) {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
function readThroughLinks(root, absolute) {
  if (!existsSync2(absolute))
    throw new Error("is a link to a file that does not exist");
  const file = locate(root, absolute);
  if (!file)
    throw new Error("is a link to a file outside the repository, which a release cannot hold");
  const text = decodeUtf8(readFileSync2(absolute));
  if (text === undefined)
    throw new Error("is not saved as UTF-8");
  const isLinkAsText = /^[^{\n]+$/.test(text) && ask(root, "ls-files", "-s", "--", literal(file))?.startsWith("120000");
  return isLinkAsText ? readThroughLinks(root, resolve2(dirname2(absolute), text)) : { file, text };
}
function readerOver(root, committed) {
  const faults = [];
  const read = (path, make, report) => {
    const absolute = join3(root, path);
    if (!existsSync2(absolute) && !isLink(absolute))
      return;
    try {
      const { file, text } = readThroughLinks(root, absolute);
      return make({ path, file, text, committed: committed.get(file) ?? text });
    } catch (error) {
      const isSystemError = error instanceof Error && "code" in error;
      const fault = `${path} ${isSystemError ? `cannot be read (${error.code})` : messageOf(error)}`;
      if (!report.includes(fault))
        report.push(fault);
      return;
    }
  };
  return {
    faults,
    changed: [...committed.keys()],
    source: (path) => read(path, (source) => source, []),
    manifest: (path) => read(path, (source) => ({ ...source, data: parseObject(source.text) }), faults),
    fork: () => readerOver(root, committed)
  };
}
function createReader(root) {
  const changed = fields(ask(root, "status", "--porcelain", "-z", "--no-renames", "--untracked-files=no")).map(statusPath);
  const texts = readBlobs(root, changed.map((file) => `HEAD:${file}`));
  return readerOver(root, new Map(changed.map((file, index) => [file, texts[index]])));
}

// src/manifests/configs.ts
function ownRepositories(root, manifests) {
  const urls = fields(ask(root, "config", "--get-regexp", String.raw`^remote\..*\.url$`), `
`).map((line) => line.replace(/^\S+ /, ""));
  const claimed = manifests.flatMap(({ data }) => asText(valueAt(data.repository, ["url"]) ?? data.repository) ?? []);
  return [...urls.filter((url) => url.includes(":") && !url.startsWith("file:")), ...claimed].map(repositoryKey);
}
function claimEntries(root, tree, reader, entries, packageJson) {
  if (!entries.some(({ origin }) => origin))
    return { entries, pinned: [] };
  const manifestsIn = (folder) => [
    ...readPlugin(tree, reader, folder, []).manifests,
    ...packageJson && folder === "." ? [packageJson] : []
  ];
  const own = ownRepositories(root, manifestsIn("."));
  const isNamesake = ({ name, origin }) => origin && manifestsIn(origin.folder).some(({ data }) => data.name === name);
  const isOwn = (entry) => entry.origin && (own.length > 0 ? own.includes(repositoryKey(entry.origin.address)) : isNamesake(entry));
  const pinned = entries.filter((entry) => isOwn(entry) && (entry.origin?.sha || parseTag(entry.origin?.ref ?? "")));
  const claim = (entry) => isOwn(entry) && (isNamesake(entry) || entry.data.strict === false) ? { ...entry, folder: entry.origin?.folder } : entry;
  return { entries: entries.filter((entry) => !pinned.includes(entry)).map(claim), pinned };
}
function findUncommitted(root, manifests) {
  const primary = manifests.filter(({ path }) => isPrimary(path));
  const paths = primary.map(({ file }) => literal(file));
  const committed = paths.length > 0 ? fields(ask(root, "ls-tree", "-z", "--name-only", "HEAD", "--", ...paths)) : [];
  return primary.filter(({ file }) => !committed.includes(file));
}
function readConfigs(root) {
  const tree = workTree(root);
  const reader = createReader(root);
  const packageJson = reader.manifest(PACKAGE);
  const marketplaces = marketplacePaths(tree).flatMap((path) => reader.manifest(path) ?? []);
  reader.faults.push(...marketplaces.flatMap(marketplaceFaults));
  const listed = marketplaces.flatMap((manifest) => parseListings(manifest.data).map((listing) => ({
    ...listing,
    manifest,
    folder: listing.folder && locate(root, join4(root, listing.folder))
  })));
  const { entries, pinned } = claimEntries(root, tree, reader, listed, packageJson);
  const sharing = findSharingPlugins(entries);
  const isRoots = (entry) => entry.folder === "." && !sharing.some((plugin) => plugin.entries.includes(entry));
  const top = readPlugin(tree, reader, ".", entries.filter(isRoots));
  reader.faults.push(...top.faults);
  const plugins = [...sharing, ...readSubfolderPlugins(root, tree, reader, entries)];
  const local = [top, ...plugins].flatMap(({ names }) => names);
  const remote = unique(entries.filter(({ folder, name }) => !folder && !local.includes(name)).map(({ name }) => name));
  const uncommitted = findUncommitted(root, top.manifests);
  return { root, tree, reader, packageJson, marketplaces, top, uncommitted, plugins, pinned, remote };
}

// src/versions/project.ts
function describeVersions(evidence, all, lead, prefix, series) {
  const { configs, history } = evidence;
  const sorted = all.map((candidates) => sortCandidates(candidates, lead, history));
  const pins = pinSlots(configs, prefix, [prefix + lead?.committed, series?.latest.name ?? ""]);
  return {
    lead,
    prefix,
    tags: series?.tags ?? [],
    slots: uniqueSlots([
      ...withLockfiles(sorted.flatMap(({ slots }) => slots), configs.reader),
      ...pins
    ]),
    apart: sorted.flatMap(({ apart }) => apart)
  };
}
function describeCollection(evidence, followers, lead) {
  const { configs, candidates } = evidence;
  const parts = [configs.top, ...followers];
  const names = unique([...parts.flatMap((part) => part.names), asText(configs.packageJson?.data.name) ?? []].flat());
  const hasVersion = ({ tags }, slot) => tags.some(({ version }) => version === slot?.committed);
  const isOf = (each, plugin) => isNamedFor(each, plugin.names) && (!isNamedFor(each, configs.top.names) || hasVersion(each, firstVersioned(plugin.slots)) && !hasVersion(each, lead));
  const others = configs.plugins.filter((plugin) => !followers.includes(plugin));
  const free = evidence.series.filter((each) => !others.some((plugin) => isOf(each, plugin)));
  const series = collectionSeries(configs.root, free, names, lead);
  const bound = [
    ...isPackageBound(evidence, lead, series) ? candidates.others.filter(isPackage) : [],
    ...candidates.bound
  ];
  const all = [{ ...candidates, bound }, ...followers.map((plugin) => findCandidates(configs, plugin))];
  return {
    plugin: undefined,
    names,
    parts,
    declared: candidates.declared,
    ...describeVersions(evidence, all, lead, series?.prefix ?? "v", series),
    lead: lead ?? (series ? undefined : findCatalogueLead(evidence))
  };
}
function findOffered({ plugins }, hasOwnSkills) {
  const listed = plugins.filter(({ entries }) => entries.length > 0);
  return listed.length > 0 || hasOwnSkills ? listed : plugins.filter(({ folder }) => !SAMPLE_FOLDER.test(folder));
}
function readProject(root, skillsDir) {
  const configs = readConfigs(root);
  const { tree, top, plugins } = configs;
  const atRoot = findSkills(tree, { dir: skillsDir, folders: ["."], takes: () => false }).skills;
  const hasOwnSkills = atRoot.some(({ folder }) => !plugins.some((plugin) => isInPlugin(folder, plugin)));
  const offered = findOffered(configs, hasOwnSkills);
  const evidence = {
    configs,
    offered,
    candidates: findCandidates(configs, top),
    series: listSeries(listVersionTags(root)),
    history: createHistory(root, offered.flatMap(({ slots }) => firstVersioned(slots) ?? []))
  };
  const lead = findLead(evidence);
  const followers = findFollowers(evidence, lead);
  const collection = describeCollection(evidence, followers, lead);
  const independent = offered.filter((plugin) => !followers.includes(plugin) && (plugin.slots.length > 0 || pluginSeries(evidence.series, plugin)));
  const hasOwnRelease = collection.slots.length > 0 && (hasOwnSkills || collection.tags.length > 0);
  const needsPlugin = independent.length > 0 && followers.length === 0 && top.entries.length === 0 && !hasOwnRelease;
  const left = needsPlugin || !hasOwnSkills && followers.length === 0 ? [] : independent;
  const skills = {
    dir: skillsDir,
    folders: unique([".", ...offered.filter((plugin) => !left.includes(plugin)).map(({ folder }) => folder)]),
    takes: ({ name }) => !left.some(({ names }) => names.includes(name))
  };
  return { ...evidence, collection: { ...collection, skills, needsPlugin }, independent, hasOwnSkills, skillsDir };
}
function pluginPrefix({ series, offered, configs }, plugin) {
  const models = [...offered, configs.top].flatMap((each) => pluginSeries(series, each) ?? []);
  return pluginSeries(series, plugin)?.prefix ?? newPrefix(plugin.names[0] ?? "", models);
}
function pluginSubject(project, plugin) {
  const { names, folder } = plugin;
  const candidates = findCandidates(project.configs, plugin);
  const lead = firstVersioned([...plugin.slots, ...candidates.bound]);
  return {
    plugin,
    names,
    parts: [plugin],
    needsPlugin: false,
    declared: candidates.declared,
    ...describeVersions(project, [candidates], lead, pluginPrefix(project, plugin), pluginSeries(project.series, plugin)),
    skills: {
      dir: project.skillsDir,
      folders: folder === "." ? [] : [folder],
      takes: ({ name }) => names.includes(name)
    }
  };
}

// src/versions/choice.ts
var PLUGIN_OPTION = { plugin: { type: "string" } };
function isWholeCollection(project, plugin) {
  const { collection, history } = project;
  if (!collection.parts.includes(plugin) || !solePlugin(project))
    return false;
  const atRoot = firstVersioned(collection.slots.filter(({ source }) => !source.path.includes("/")));
  return atRoot ? hasMovedWith(atRoot, plugin, history) : collection.tags.length > 0;
}
function chooseSubject(project, name) {
  const { collection, configs, offered, independent } = project;
  if (name === undefined)
    return collection;
  const isMeant = ({ names, folder }) => names.includes(name) || folder === name;
  if (name === "." || isMeant(configs.top) && !independent.some(isMeant))
    return { ...collection, needsPlugin: false };
  const plugin = offered.find(isMeant) ?? configs.plugins.find(isMeant);
  if (plugin)
    return isWholeCollection(project, plugin) ? collection : pluginSubject(project, plugin);
  if (configs.remote.includes(name)) {
    throw new DeployError(`--plugin: "${name}" is a remote plugin.
Release it from its own repository.`);
  }
  const local = unique([configs.top, ...configs.plugins].flatMap(({ names }) => names));
  throw new DeployError(`--plugin: there is no plugin "${name}"${didYouMean(name, local)}.
Plugins here: ${listSome(local, 30) || "none"}.`);
}
function listLeftAlone({ configs }, subjects) {
  const released = subjects.flatMap(({ parts }) => parts);
  const isMoved = ({ manifest, index }) => subjects.some(({ slots }) => slots.some(({ source, field }) => source.file === manifest.file && field.key.startsWith(`plugins.${index}.`)));
  return [
    ...configs.plugins.filter((plugin) => !released.includes(plugin) && (plugin.entries.length > 0 || !SAMPLE_FOLDER.test(plugin.folder))).filter((plugin) => plugin.folder !== "." || plugin.slots.length > 0).map(({ names: [name], folder, faults }) => `${name} (in ${folder}; ${faults[0] ?? `--plugin ${name} releases it`})`),
    ...configs.pinned.filter((entry) => !isMoved(entry)).map(({ name, origin }) => `${name} (pinned to ${origin?.sha ? `commit ${origin.sha.slice(0, 8)}` : origin?.ref})`),
    ...configs.remote.map((name) => `${name} (remote plugin)`)
  ];
}

// src/analyze/analysis.ts
var import_gt2 = __toESM(require_gt(), 1);
var import_inc = __toESM(require_inc(), 1);

// src/skills/skills.ts
import { readFileSync as readFileSync3 } from "node:fs";
import { basename as basename2, join as join5, posix as posix11 } from "node:path";

// src/skills/frontmatter.ts
import { posix as posix10 } from "node:path";
var STRICTER = "Claude Code loads it as it is, but stricter hosts refuse it.";
var WRITE_BLOCK = "Begin it with valid YAML between --- lines, with `name` and `description`.";
var MENDS = {
  name: "Give it a `name` of at most 64 lowercase letters, digits and hyphens, the same as its folder's.",
  description: "Shorten it, and move the detail into the body.",
  compatibility: "Write it as one string of at most 500 characters.",
  license: "Write it as one string.",
  metadata: "Write it as a map, with each value a quoted string.",
  "allowed-tools": "Join the tools with spaces."
};
function limitedText(key, limit) {
  return pipe(string(`${key} must be text`), check((value) => value.trim() !== "", `${key} is empty`), check((value) => [...value].length <= limit, ({ input }) => `${key} has ${[...input].length} characters, and the limit is ${limit}`));
}
var missing = (issue) => `${getDotPath(issue)} is missing`;
var LoadableSchema = object({ description: limitedText("description", Number.POSITIVE_INFINITY) }, missing);
var SpecificationSchema = object({
  name: pipe(limitedText("name", 64), regex(/^[\p{Ll}\p{Lo}\p{M}\d]+(-[\p{Ll}\p{Lo}\p{M}\d]+)*$/u, ({ input }) => `name "${input}" must be lowercase letters and digits, with single hyphens between them`)),
  description: limitedText("description", 1024),
  license: optional(string("license must be text")),
  compatibility: optional(limitedText("compatibility", 500)),
  metadata: optional(record(string(), string("metadata values must be quoted text"), "metadata must be a map")),
  "allowed-tools": optional(string("allowed-tools must be one space-separated string"))
}, missing);
function parseYaml(block) {
  try {
    const document = $parseDocument(block, { logLevel: "silent" });
    if (document.errors[0])
      throw document.errors[0];
    const fields = document.toJS() ?? {};
    return isObject(fields) ? fields : "the frontmatter is not a map of keys and values";
  } catch (error) {
    return `the frontmatter is not valid YAML: ${error.message.split(/:?\n/)[0]}`;
  }
}
var UNQUOTED = /^([\w-]+): +([^\s"'>|[{&*!].*:(?: .*)?|\[.*\] +\S.*)$/gm;
function parseBlock(block) {
  const fields = parseYaml(block);
  if (typeof fields !== "string")
    return { fields, doubts: [] };
  const keys = [...block.matchAll(UNQUOTED)].map(([, key]) => `\`${key}\``);
  const forgiven = parseYaml(block.replace(UNQUOTED, (_, key, value) => `${key}: ${JSON.stringify(value)}`));
  if (typeof forgiven === "string")
    return { problem: fields, mend: WRITE_BLOCK };
  return {
    fields: forgiven,
    doubts: [{ problem: fields, mend: `Quote the value of ${keys.join(" and ")}. ${STRICTER}` }]
  };
}
var parsedBlocks = new Map;
function readFields(text) {
  if (text === undefined)
    return { problem: "the file is not saved as UTF-8", mend: "Save it as UTF-8." };
  const block = /^---[ \t]*\r?\n(?:[^\n]*\n)*?(?=---[ \t]*(?:\r?\n|$))/.exec(text.replace(/^\uFEFF/, ""))?.[0];
  if (block === undefined)
    return { problem: "there is no frontmatter between two --- lines at the top", mend: WRITE_BLOCK };
  const parsed = parsedBlocks.get(block) ?? parseBlock(block);
  parsedBlocks.set(block, parsed);
  return parsed;
}
function flaws(schema, fields, mendFor) {
  const issues = safeParse(schema, fields, { abortPipeEarly: true }).issues ?? [];
  const distinct = issues.filter(({ message }, index) => issues.findIndex((other) => other.message === message) === index);
  return distinct.map(({ message, path }) => ({ problem: message, mend: mendFor(String(path?.[0].key)) }));
}
function parseFrontmatter(text, folder) {
  const parsed = readFields(text);
  if ("problem" in parsed)
    return { name: undefined, faults: [parsed], doubts: [] };
  const { fields } = parsed;
  const name = asText(fields.name);
  const faults = flaws(LoadableSchema, fields, () => "Add a `description` that says what the skill does and when to use it.");
  const doubts = [...parsed.doubts, ...flaws(SpecificationSchema, fields, (key) => `${MENDS[key]} ${STRICTER}`)].filter(({ problem }) => !faults.some((fault) => fault.problem === problem));
  const folderName = posix10.basename(folder);
  if (name && folder !== "." && name.normalize() !== folderName.normalize()) {
    doubts.push({
      problem: `name "${name}" differs from its folder "${folderName}"`,
      mend: `Rename the folder or the skill so that they match, in a major release, since users call it by name. ${STRICTER}`
    });
  }
  return { name, faults, doubts };
}

// src/skills/skills.ts
function named(root, folder, frontmatter) {
  return { ...frontmatter, name: frontmatter.name ?? basename2(join5(root, folder)), folder };
}
function readFrontmatter(root, folder) {
  try {
    return parseFrontmatter(decodeUtf8(readFileSync3(join5(root, folder, SKILL_FILE))), folder);
  } catch (error) {
    return {
      name: undefined,
      faults: [{ problem: `the file cannot be read (${messageOf(error)})`, mend: "Make it a readable file." }],
      doubts: []
    };
  }
}
function readSkill(root, folder) {
  return named(root, folder, readFrontmatter(root, folder));
}
function readSkillsAt(root, commit, scope) {
  const tree = commitTree(root, commit);
  const { places, skills } = findSkills(tree, scope);
  const folders = unique(skills.map(({ folder }) => tree.follow(folder)));
  const texts = tree.read(folders.map((folder) => posix11.join(folder, SKILL_FILE)));
  const isAmongSkills = (path) => places.some(({ folder, depth }) => depth > 0 && (path === folder || isUnder(path, folder))) && !folders.some((folder) => folder !== "." && isUnder(path, folder));
  return [
    ...folders.map((folder, index) => named(root, folder, parseFrontmatter(texts[index], folder))),
    ...tree.submodules.filter(isAmongSkills).map((folder) => ({ name: posix11.basename(folder), folder }))
  ];
}

// src/versions/baseline.ts
var import_gt = __toESM(require_gt(), 1);
function chooseBaseline(last, tags, lead, history) {
  const tagged = last && { commit: last.commit, version: last.version, tag: last.name };
  const version = lead?.committed;
  if (!isVersion(version) || last && !(import_gt.default(version, last.version) && isStable(version)))
    return tagged;
  const past = history(lead);
  if (!past)
    return tagged;
  const isSkipped = (was) => was && last && isStable(was) && import_gt.default(was, last.version);
  const isOutdated = isSkipped(past.previous) || tags.some((tag) => tag.version === version);
  return !last || isOutdated ? { commit: past.commit, version, tag: undefined } : tagged;
}
function findBaseline({ configs, history }, { plugin, tags, lead }, last) {
  const baseline = chooseBaseline(last, tags, lead, history);
  if (!baseline || baseline.tag || history(lead)?.previous)
    return baseline;
  const isUnreleased = baseline.commit === commitOf(configs.root, "HEAD") || !plugin && !history(lead)?.before;
  return isUnreleased && !last ? undefined : baseline;
}
function nameBaseline({ tag, commit }) {
  return tag ?? commit.slice(0, 8);
}
function listChangedPlugins(project, shared) {
  const { configs, offered, independent, series, history } = project;
  const rows = offered.map((plugin) => {
    const tags = pluginSeries(series, plugin)?.tags ?? [];
    const lead = firstVersioned(plugin.slots);
    const baseline = independent.includes(plugin) ? chooseBaseline(highest(releasedTags(tags)), tags, lead, history) : shared;
    return { plugin, lead, baseline };
  });
  const names = rows.flatMap(({ plugin, baseline }) => baseline ? plugin.paths.flatMap((path) => [`${baseline.commit}:${path}`, `HEAD:${path}`]) : []);
  const ids = objectIds(configs.root, names);
  return rows.filter(({ plugin, baseline }) => !baseline || plugin.paths.some((path) => ids.get(`${baseline.commit}:${path}`) !== ids.get(`HEAD:${path}`))).map(({ plugin, lead, baseline }) => ({
    name: plugin.names[0] ?? "",
    folder: plugin.folder,
    version: asText(lead?.committed) ?? null,
    since: baseline ? nameBaseline(baseline) : null
  }));
}
function describeCatalogue(project) {
  const changed = listChangedPlugins(project, undefined).map(({ name }) => name);
  return {
    message: `each plugin here has its own version; changed since its last release: ${listSome(changed, 30) || "none"}`,
    mend: "Name the one to release with --plugin NAME. To release only the root, pass `--plugin .` instead."
  };
}

// src/analyze/skill-changes.ts
import { posix as posix12 } from "node:path";
var REPOSITORY_FILES = /^(\.|(readme|changelog|contributing|licen[cs]e)[^/]*$|(package(-lock)?|npm-shrinkwrap)\.json$)/i;
function ownerFinder(folders, skillsDir) {
  const known = new Set(folders);
  return (path) => {
    for (let end = path.length;end > 0; end = path.lastIndexOf("/", end - 1)) {
      if (known.has(path.slice(0, end)))
        return path.slice(0, end);
    }
    const isAmongSkills = skillsDir !== "." && isUnder(path, skillsDir);
    return known.has(".") && !isAmongSkills && !REPOSITORY_FILES.test(path) ? "." : undefined;
  };
}
function isSameSkill(a, b) {
  return a.name === b.name && (a.folder === "." || b.folder === "." || posix12.basename(a.folder) === posix12.basename(b.folder));
}
function findEarlier(before, now, files) {
  const movedTo = new Map(files.map(({ from, path }) => [from, path]));
  const evidence = [
    (old, skill) => old.folder === skill.folder && old.name === skill.name,
    (old, skill) => old.name === skill.name,
    (old, skill) => old.folder === skill.folder,
    (old, skill) => movedTo.get(posix12.join(old.folder, SKILL_FILE)) === posix12.join(skill.folder, SKILL_FILE)
  ];
  const earlier = new Map;
  const unmatched = new Set(before);
  for (const matches of evidence) {
    for (const old of unmatched) {
      const skill = now.find((candidate) => !earlier.has(candidate) && matches(old, candidate));
      if (!skill)
        continue;
      earlier.set(skill, old);
      unmatched.delete(old);
    }
  }
  return earlier;
}
function compareSkills(before, now, files, skillsDir) {
  const ownerOf = ownerFinder([...before, ...now].map(({ folder }) => folder), skillsDir);
  const arrived = groupBy(files, ({ path }) => ownerOf(path));
  const departed = groupBy(files, ({ from }) => from && ownerOf(from));
  const filesOf = (folder) => [...new Set([...arrived.get(folder) ?? [], ...departed.get(folder) ?? []])];
  const earlier = findEarlier(before, now, files);
  const kept = new Set(earlier.values());
  const current = now.map((skill) => {
    const was = earlier.get(skill);
    const status = was && (isSameSkill(was, skill) ? "modified" : "renamed");
    return { ...skill, status: status ?? "added", was, files: filesOf(skill.folder) };
  });
  const removed = before.filter((skill) => !kept.has(skill)).map((skill) => ({ ...skill, status: "removed", was: skill, files: filesOf(skill.folder) }));
  return [...removed, ...current.filter(({ status, files }) => status !== "modified" || files.length > 0)];
}
function describeBreak({ status, name, folder, was }) {
  if (status === "removed")
    return `Removed the ${name} skill`;
  if (status !== "renamed" || !was)
    return;
  return was.name === name ? `Renamed the folder of the ${name} skill from ${was.folder} to ${folder}` : `Renamed the ${was.name} skill to ${name}`;
}

// src/analyze/changelog.ts
var VISIBLE_TYPES = ["feat", "fix", "perf", "revert", "other", "docs", "refactor"];
var VISIBLE_ANYWHERE = ["feat", "fix", "perf"];
var LABELS = { feat: "New: ", fix: "Fixed: ", perf: "Faster: " };
function bulletsFor(commits, types) {
  const breaking = commits.flatMap((commit) => commit.breaking === undefined ? [] : `Breaking: ${commit.breaking}`);
  const others = types.flatMap((type) => commits.filter((commit) => commit.type === type && commit.breaking === undefined).filter(({ summary }) => summary !== "" && !/^Release (\S+-)?v?\d+\.\d+\.\d/.test(summary)).map(({ summary }) => (LABELS[type] ?? "") + summary));
  return unique([...breaking, ...others]);
}
function sectionFor(change, commits) {
  const broken = describeBreak(change);
  const bullets = [
    ...broken ? [`Breaking: ${broken}`] : [],
    ...change.status === "added" ? [`Added the ${change.name} skill`] : [],
    ...change.status === "removed" ? [] : bulletsFor(commits, VISIBLE_TYPES)
  ];
  return {
    heading: change.name,
    bullets: bullets.length > 0 ? bullets : [`Updated ${count(change.files.length, "file")}`]
  };
}
function draftChangelog(changes, commits, folders, skillsDir, isPlugin) {
  const ownerOf = ownerFinder(folders, skillsDir);
  const changeAt = new Map;
  for (const change of changes)
    changeAt.set(change.was?.folder ?? change.folder, change);
  for (const change of changes)
    changeAt.set(change.folder, change);
  const own = new Map(changes.map((change) => [change, []]));
  const general = [];
  for (const commit of commits) {
    const touched = commit.files.length > 0 ? unique(commit.files.flatMap((path) => changeAt.get(ownerOf(path)) ?? [])) : changes.filter(({ name }) => name === commit.scope);
    for (const change of touched)
      own.get(change)?.push(commit);
    if (touched.length === 0)
      general.push(commit);
  }
  return {
    skills: [...own].map(([change, its]) => sectionFor(change, its)),
    general: bulletsFor(general, isPlugin ? VISIBLE_TYPES : VISIBLE_ANYWHERE)
  };
}

// src/analyze/commits.ts
var TYPES = new Set(["feat", "fix", "perf", "refactor", "docs", "style", "test", "build", "ci", "chore", "revert"]);
var HEADER = /^(?<type>[a-z][\w-]*)(?:\((?<scope>[^()]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
var BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:\s*(.*(?:\r?\n(?![\w-]+: |BREAKING )\S.*){0,9})/m;
function plainType(subject, isMerge) {
  if (isMerge)
    return "merge";
  return subject.startsWith('Revert "') ? "revert" : "other";
}
function parseMessage(message, isMerge = false) {
  const subject = /^.*/.exec(message.trimStart())?.[0].trim() ?? "";
  const header = HEADER.exec(subject)?.groups;
  const type = header?.type?.toLowerCase() ?? "";
  const isKnown = TYPES.has(type);
  const summary = isKnown && header?.summary || subject;
  const footer = BREAKING_FOOTER.exec(message);
  return {
    type: isKnown ? type : plainType(subject, isMerge),
    scope: isKnown ? header?.scope : undefined,
    summary,
    breaking: footer || header?.bang ? footer?.[1]?.trim() || summary : undefined
  };
}
var UNFLUSHED = { env: { GIT_FLUSH: "0" } };
function readCommits(root, since, paths) {
  const range = since ? `${since}..HEAD` : "HEAD";
  const log = git(root, [
    "log",
    ...PLAIN_LOG,
    "--no-follow",
    "--name-only",
    "-z",
    "--format=%x00%H %P%n%B",
    range,
    "--",
    ...paths.map(literal)
  ], UNFLUSHED);
  return log.split("\x00\x00").filter(Boolean).map((record) => {
    const [head = "", ...names] = record.split("\x00").filter(Boolean);
    const lineEnd = head.indexOf(`
`);
    const [id = "", , secondParent] = head.slice(0, lineEnd).split(" ");
    const files = names.map((path) => path.replace(/^\n/, ""));
    return { id: id.slice(0, 8), files, ...parseMessage(head.slice(lineEnd + 1), Boolean(secondParent)) };
  });
}

// src/analyze/file-changes.ts
var STATUSES = { A: "added", D: "deleted", R: "renamed" };
function readFileChanges(root, since, paths) {
  const base = since ?? git(root, ["hash-object", "-t", "tree", "--stdin"], { input: "" }).trim();
  const diff = (...options) => [
    "diff-tree",
    "-r",
    "-z",
    "--raw",
    ...options,
    base,
    "HEAD",
    "--",
    ...paths.map(literal)
  ];
  const tokens = (ask(root, ...diff("-M", "--numstat")) ?? git(root, diff("-M100%"))).split("\x00");
  let position = 0;
  const next = () => tokens[position++] ?? "";
  const files = [];
  while (tokens[position]?.startsWith(":")) {
    const status = STATUSES[next().split(" ")[4]?.[0] ?? ""] ?? "modified";
    const from = status === "renamed" ? next() : undefined;
    files.push({ status, from, path: next() });
  }
  return files.map((file) => {
    const [insertions = 0, deletions = 0] = next().split("\t", 2).map((lines) => Number(lines) || 0);
    if (file.from)
      position += 2;
    return { ...file, insertions, deletions };
  });
}
function fileStatistics(changes) {
  const totals = {
    changed: changes.length,
    added: 0,
    modified: 0,
    deleted: 0,
    renamed: 0,
    insertions: 0,
    deletions: 0
  };
  for (const { status, insertions, deletions } of changes) {
    totals[status] += 1;
    totals.insertions += insertions;
    totals.deletions += deletions;
  }
  return totals;
}

// src/analyze/analysis.ts
function countByType(commits) {
  const groups = [...groupBy(commits, ({ type }) => type)].sort(([, a], [, b]) => b.length - a.length);
  return Object.fromEntries(groups.map(([type, same]) => [type, same.length]));
}
function listBreaking(changes, commits) {
  return [
    ...changes.flatMap((change) => describeBreak(change) ?? []),
    ...commits.flatMap(({ id, summary, breaking }) => {
      if (breaking === undefined)
        return [];
      return breaking === summary ? `${id} ${summary}` : `${id} ${summary}: ${breaking}`;
    })
  ];
}
function chooseBump(breaking, features, added, isFirst) {
  if (breaking > 0)
    return { bump: "major", reason: count(breaking, "breaking change") };
  if (isFirst)
    return { bump: "minor", reason: "first release" };
  if (features > 0)
    return { bump: "minor", reason: count(features, "feat commit") };
  if (added > 0)
    return { bump: "minor", reason: count(added, "added skill") };
  return { bump: "patch", reason: "no features or breaking changes" };
}
function summarize({ name, folder, status, was, files }) {
  const { changed, insertions, deletions } = fileStatistics(files);
  const from = was && (status === "renamed" || was.folder !== folder) ? { name: was.name, folder: was.folder } : undefined;
  return { name, folder, status, from, files: changed, insertions, deletions };
}
function readWork({ configs, independent }, { plugin, skills, needsPlugin }, since) {
  const others = plugin || needsPlugin ? [] : independent.filter(({ folder }) => !skills.folders.includes(folder));
  const isOwn = (path) => !others.some((other) => isInPlugin(path, other));
  const paths = plugin?.paths ?? [];
  return {
    commits: readCommits(configs.root, since, paths).filter(({ files }) => files.length === 0 || files.some(isOwn)),
    files: readFileChanges(configs.root, since, paths).filter(({ path }) => isOwn(path))
  };
}
function listWarnings(project, subject, baseline, commits, skills) {
  const { root, reader } = project.configs;
  const version = subject.lead?.committed;
  const isUntagged = baseline?.tag && isVersion(version) && import_gt2.default(version, baseline.version) && !subject.tags.some((tag) => tag.version === version);
  return [
    ...subject.needsPlugin ? ["Each plugin has its own version. Choose one of Plugins Changed, and pass --plugin NAME."] : [],
    ...commits === 0 && baseline && !subject.needsPlugin ? [`Nothing to release: there are no commits since ${nameBaseline(baseline)}.`] : [],
    ...isUntagged ? [`The manifests already have ${version}, which has no tag. It can be released as it is.`] : [],
    ...skills === 0 && !subject.plugin ? [`No skills found at the root or in ${project.skillsDir ?? SKILLS}/. See --skills-dir.`] : [],
    ...isShallow(root) ? ["This is a shallow clone, so commits and tags may be missing."] : [],
    ...reader.faults.slice(0, 3).map((fault) => `${fault}, so its version was not read.`)
  ];
}
function analyzeSubject(project, subject) {
  const { root, tree } = project.configs;
  const skillsDir = project.skillsDir ?? SKILLS;
  const head = requireHead(root);
  const last = lastRelease(root, subject.tags);
  const baseline = findBaseline(project, subject, last);
  const { commits, files } = readWork(project, subject, baseline?.commit);
  const skills = findSkills(tree, subject.skills).skills.map(({ folder }) => readSkill(root, folder));
  const before = baseline ? readSkillsAt(root, baseline.commit, subject.skills) : [];
  const now = readSkillsAt(root, head, subject.skills);
  const changes = compareSkills(before, now, files, skillsDir);
  const folders = [...before, ...now].map(({ folder }) => folder);
  const currentVersion = highest([...declaredVersions([...subject.slots, subject.lead ?? []].flat()), ...last ? [last] : []])?.version ?? "0.0.0";
  const next = (bump) => import_inc.default(currentVersion, bump) ?? currentVersion;
  const byType = countByType(commits);
  const breaking = listBreaking(changes, commits);
  const added = changes.filter(({ status }) => status === "added").length;
  const choice = chooseBump(breaking.length, byType.feat ?? 0, added, !baseline);
  return {
    plugin: subject.plugin?.names[0] ?? null,
    needsPlugin: subject.needsPlugin,
    pluginsChanged: subject.plugin ? [] : listChangedPlugins(project, baseline),
    skills: skills.map(({ name, folder }) => ({ name, folder })),
    lastReleaseTag: last?.name ?? null,
    baseline: baseline ? nameBaseline(baseline) : null,
    currentVersion,
    commits: { total: commits.length, byType },
    breaking,
    files: fileStatistics(files),
    skillsChanged: changes.map(summarize),
    recommendation: { ...choice, version: next(choice.bump), tag: subject.prefix + next(choice.bump) },
    candidates: { major: next("major"), minor: next("minor"), patch: next("patch") },
    changelog: draftChangelog(changes, commits, folders, skillsDir, subject.plugin !== undefined),
    warnings: listWarnings(project, subject, baseline, commits.length, skills.length)
  };
}

// src/analyze/analysis-report.ts
var ALL = Number.POSITIVE_INFINITY;
var UNLIMITED = { bullets: ALL, breaking: ALL, inventory: ALL, sections: ALL, changed: ALL, line: ALL };
var TIGHTEST = { bullets: 1, breaking: 3, inventory: 3, sections: 3, changed: 3, line: 80 };
var LOOSEST = { ...UNLIMITED, bullets: 7, breaking: 20, line: 160 };
function* tighterLimits() {
  for (const bullets of [5, 3, 2, 1])
    yield { ...LOOSEST, bullets };
  const tight = { ...LOOSEST, bullets: 1, breaking: 10, line: 100 };
  for (const inventory of [100, 50, 20])
    yield { ...tight, inventory };
  for (const sections of [40, 20, 10])
    yield { ...tight, inventory: 20, sections };
  for (const changed of [100, 80, 60, 40, 20])
    yield { ...tight, inventory: 10, sections: 5, changed };
  yield TIGHTEST;
}
function formatChangelog({ skills, general }, limits) {
  const list = (bullets) => [
    ...bullets.slice(0, limits.bullets).map((text) => clip(text, limits.line)),
    ...andMore(beyond(bullets, limits.bullets))
  ].map((text) => `- ${text}`).join(`
`);
  if (skills.length <= 1)
    return list([...skills[0]?.bullets ?? [], ...general]);
  return paragraphs(...skills.slice(0, limits.sections).map(({ heading, bullets }) => `### ${heading}
${list(bullets)}`), ...andMore(beyond(skills, limits.sections)), general.length > 0 ? `### General
${list(general)}` : "");
}
function cut(analysis, limits, { json }) {
  const { skills, breaking, skillsChanged, pluginsChanged, changelog } = analysis;
  const plugins = json ? ALL : Math.max(limits.changed, analysis.needsPlugin ? 40 : 0);
  return {
    ...analysis,
    pluginsChanged: pluginsChanged.slice(0, plugins),
    skills: skills.slice(0, limits.inventory),
    breaking: breaking.slice(0, limits.breaking).map((text) => clip(text, limits.line)),
    skillsChanged: skillsChanged.slice(0, limits.changed),
    changelog: formatChangelog(changelog, limits),
    omitted: {
      skills: beyond(skills, limits.inventory),
      breaking: beyond(breaking, limits.breaking),
      skillsChanged: beyond(skillsChanged, limits.changed),
      pluginsChanged: beyond(pluginsChanged, plugins)
    }
  };
}
function formatList(heading, lines, omitted) {
  return section(`${heading} (${lines.length + omitted})`, [...lines, ...andMore(omitted)]) || `${heading}: none`;
}
function formatSkillChange({ name, folder, status, from, files, insertions, deletions }) {
  const origin = from ? ` from ${from.name} (${from.folder})` : "";
  return `${name} (${folder}): ${status}${origin}, ${count(files, "file")}, +${insertions} -${deletions}`;
}
function formatPlugins({ pluginsChanged, omitted }) {
  const lines = pluginsChanged.map(({ name, folder, version, since }) => `${name} (${folder}): ${version ?? "no version"}, ${since ? `changed since ${since}` : "never released"}`);
  return formatList("Plugins Changed", lines, omitted.pluginsChanged);
}
function formatBaseline({ lastReleaseTag, baseline }) {
  const tag = `Last release tag: ${lastReleaseTag ?? (baseline ? "none" : "none (first release)")}`;
  return baseline === lastReleaseTag ? [tag] : [tag, `Baseline: ${baseline}, the commit that last changed the version`];
}
function formatText(report) {
  if (report.needsPlugin) {
    return paragraphs(formatPlugins(report), section("Warnings", report.warnings), report.omitted.pluginsChanged > 0 ? CUT_NOTICE : "");
  }
  const { commits, files, recommendation, candidates, omitted } = report;
  const types = Object.entries(commits.byType).map(([type, total]) => `${type}: ${total}`);
  const inventory = report.skills.map(({ name, folder }) => `${name} (${folder})`);
  return paragraphs(report.plugin ? `Plugin: ${report.plugin}` : "", formatList("Skills", inventory, omitted.skills), [
    ...formatBaseline(report),
    `Current version: ${report.currentVersion}`,
    `Commits since: ${commits.total}${types.length > 0 ? ` (${types.join(", ")})` : ""}`,
    `Files changed: ${files.changed} (${files.added} added, ${files.modified} modified, ${files.deleted} deleted, ` + `${files.renamed} renamed), +${files.insertions} -${files.deletions}`
  ].join(`
`), formatList("Breaking changes", report.breaking, omitted.breaking), formatList("Skills Changed", report.skillsChanged.map(formatSkillChange), omitted.skillsChanged), report.pluginsChanged.length > 0 ? formatPlugins(report) : "", `Recommended bump: ${recommendation.bump}, to ${recommendation.version} (${recommendation.reason})
` + `Candidates: major ${candidates.major}, minor ${candidates.minor}, patch ${candidates.patch}`, section("Warnings", report.warnings), report.changelog && `Draft changelog:

${report.changelog}`, Object.values(omitted).some(Boolean) ? CUT_NOTICE : "");
}
function jsonWithoutPlugins({ ok, data }) {
  return toJson({ ok, data: { ...data, pluginsChanged: [] } });
}
function reportAnalysis(analysis, form) {
  const render = (limits) => {
    const data = cut(analysis, limits, form);
    return { ok: true, text: formatText(data), data };
  };
  if (form.full)
    return render(UNLIMITED);
  return fitOutput([LOOSEST, ...tighterLimits()], render, form.json ? jsonWithoutPlugins : undefined);
}

// src/analyze/analyze.ts
var HELP = `Usage: node deploy-analyze.mjs [--plugin NAME] [--skills-dir DIR] [--full] [--json]

Compares HEAD with the last release in the repository of the current folder. Prints the skills,
the commits by type, breaking changes, file statistics, the skills that changed, the recommended
version and a draft changelog; where there are several plugins, also those that changed. The last
release is a tag or, without one, the commit that last changed the version. Changes nothing.

It recommends major for a breaking change (type!:, a BREAKING CHANGE: or BREAKING-CHANGE: footer,
a removed or renamed skill), minor for a feat, an added skill or a first release, else patch.

  --plugin NAME     Only this plugin: its own version, commits and tags.
  --skills-dir DIR  The folder of skills (default: where the manifests say, and skills).
  --full            Print every list whole. Without it, lists are cut to keep the output under 8 KB.
  --json            Print one JSON object instead of text.
  -h, --help        Print this help.

Exit codes: 0 done, 1 failed, 2 bad usage.`;
function run2(args, cwd) {
  const { values } = parseCommandLine(args, { ...SKILLS_DIR_OPTION, ...PLUGIN_OPTION });
  const root = findRoot(cwd);
  const project = readProject(root, resolveSkillsDir(root, cwd, values["skills-dir"]));
  return reportAnalysis(analyzeSubject(project, chooseSubject(project, values.plugin)), values);
}
var analyze = { help: HELP, run: run2 };
// src/bump/write-files.ts
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync as readFileSync4,
  renameSync,
  rmSync,
  statSync as statSync3,
  writeFileSync
} from "node:fs";
import { dirname as dirname3, join as join6 } from "node:path";
var stagingPath = (path) => `${path}.${process.pid}.tmp`;
function stage(path, { before, after }, undo) {
  if (before !== undefined)
    accessSync(path, constants.W_OK);
  const newFolder = mkdirSync(dirname3(path), { recursive: true });
  if (newFolder)
    undo.push(() => rmSync(newFolder, { recursive: true }));
  undo.push(() => rmSync(stagingPath(path), { force: true }));
  writeFileSync(stagingPath(path), after);
  if (before !== undefined)
    chmodSync(stagingPath(path), statSync3(path).mode);
}
function replace(path, { before }, undo) {
  renameSync(stagingPath(path), path);
  undo.push(() => before === undefined ? rmSync(path) : writeFileSync(path, before));
}
function readBack(path, { after }) {
  if (readFileSync4(path, "utf8") !== after)
    throw new Error("it reads back differently");
}
function rollBack(undo) {
  const failures = undo.toReversed().flatMap((step) => {
    try {
      step();
      return [];
    } catch (error) {
      return messageOf(error);
    }
  });
  if (failures.length === 0)
    return "No file was changed.";
  return `Undoing failed too (${failures.join("; ")}); \`git status\` shows what is left.`;
}
function writeAll(root, edits) {
  const undo = [];
  for (const phase of [stage, replace, readBack]) {
    for (const edit of edits) {
      try {
        phase(join6(root, edit.file), edit, undo);
      } catch (error) {
        throw new DeployError(`${edit.file} could not be written: ${messageOf(error)}
${rollBack(undo)}`);
      }
    }
  }
}

// src/repository/hosting.ts
var OTHER_FORGES = /(^|\.)(gitlab|bitbucket|codeberg|gitea|gitee|forgejo)\.|(^|\.)(sr\.ht|azure\.com|visualstudio\.com)$/;
var URL_FORM = /^(?<scheme>[a-z][a-z+]*):\/\/(?:[^/]*@)?(?<host>[^/:]+)(?::\d*)?\/(?<path>.+)$/i;
var SCP_FORM = /^(?:[^/@]+@)?(?<host>\w[\w.-]+):(?!\/\/)(?<path>.+)$/;
function resolveSshAlias(alias) {
  return /^hostname (\S+)/m.exec(run(["ssh", "-G", "--", alias], ".").stdout)?.[1] ?? alias;
}
function parseRemoteUrl(url, resolveAlias = resolveSshAlias) {
  const parts = (URL_FORM.exec(url) ?? SCP_FORM.exec(url))?.groups;
  if (!parts?.host || !parts.path || parts.scheme === "file")
    return;
  const mayBeAlias = (parts.scheme ?? "ssh").includes("ssh") && parts.host !== "github.com";
  const host = (mayBeAlias ? resolveAlias(parts.host) : parts.host).toLowerCase();
  return {
    host: /^((www|ssh)\.)?github\.com(-[\w-]+)?$/.test(host) ? "github.com" : host,
    path: parts.path.replace(/^\/+|(\.git)?\/*$/g, "")
  };
}
function isOtherForge({ host, path }) {
  return OTHER_FORGES.test(host) || path.split("/").length !== 2;
}
function ghRepository({ host, path }) {
  return host === "github.com" && !process.env.GH_HOST ? path : `${host}/${path}`;
}
function ghHost(repository) {
  const named = /^(?:(?<host>[^/\s@]+)\/)?[\w.-]+\/[\w.-]+$/.exec(repository);
  if (!named)
    return parseRemoteUrl(repository)?.host;
  return named.groups?.host ?? (process.env.GH_HOST || "github.com");
}
function webUrl({ host, path }) {
  return `https://${host}/${path}`;
}

// src/publish/release-files.ts
import { accessSync as accessSync2, constants as constants2, readFileSync as readFileSync5, statSync as statSync4 } from "node:fs";
import { basename as basename3, resolve as resolve3 } from "node:path";
var asArgument = (path) => path.startsWith("-") ? `./${path}` : path;
function sizeOf(path) {
  try {
    accessSync2(path, constants2.R_OK);
    const stats = statSync4(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return;
  }
}
function checkNotes(cwd, given) {
  const refuse = (fault) => new DeployError(`--notes-file: "${given}" ${fault}. Correct that, or drop the flag to have GitHub write the notes.`);
  const path = resolve3(cwd, given);
  if (sizeOf(path) === undefined)
    throw refuse("does not exist or is not a readable file");
  const text = decodeUtf8(readFileSync5(path));
  if (text === undefined)
    throw refuse("is not saved as UTF-8");
  if (text.trim() === "")
    throw refuse("is empty");
  return asArgument(given);
}
function describeAsset(cwd, given) {
  const [path = given] = given.split("#");
  if (path !== given && sizeOf(resolve3(cwd, given)) !== undefined) {
    throw new DeployError(`--asset: gh would read the # in "${given}" as the start of a label. Rename or move the file.`);
  }
  return { argument: asArgument(given), name: basename3(path), size: sizeOf(resolve3(cwd, path)) };
}
function assetKey(name) {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "");
  return plain.replace(/[^\w-]+/g, ".").replace(/^\.|\.$/g, "");
}
function describeAssets(cwd, given) {
  const assets = given.map((asset) => describeAsset(cwd, asset));
  const clash = [...groupBy(assets, ({ name }) => assetKey(name)).values()].find((same) => same.length > 1);
  if (!clash)
    return assets;
  const both = clash.map(({ argument }) => `"${argument}"`).join(" and ");
  throw new DeployError(`--asset: ${both} would have the same name in the release. Rename one.`);
}

// src/publish/surfaces.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join7 } from "node:path";
var SURFACES = ["github", "claude-code", "vscode", "copilot-cli"];
var INSTALL_GH = "Install it from https://cli.github.com (`brew install gh`, `winget install GitHub.cli` or `apt install gh`), " + "then run `gh auth login`.";
var SURFACE_FILES = {
  "claude-code": [CLAUDE_PLUGIN, CLAUDE_MARKETPLACE],
  vscode: [PACKAGE],
  "copilot-cli": [PACKAGE, COPILOT_PLUGIN, COPILOT_MARKETPLACE]
};
function detectGithub(remote) {
  if (!remote)
    return { detected: false, detail: "no git remote" };
  const { name, hosted } = remote;
  if (!hosted)
    return { detected: true, detail: `remote ${name}` };
  const where = `${hosted.host}/${hosted.path}`;
  if (isOtherForge(hosted))
    return { detected: false, detail: `remote ${name} is ${where}, which is not GitHub` };
  return { detected: true, detail: `remote ${name}, ${where}` };
}
function detectSurfaces(root, remote, planned = []) {
  return SURFACES.map((name) => {
    if (name === "github")
      return { name, ...detectGithub(remote) };
    const found = SURFACE_FILES[name].filter((path) => planned.includes(path) || existsSync3(join7(root, path)));
    const detected = found.length > 0;
    return { name, detected, detail: detected ? found.join(", ") : `no ${SURFACE_FILES[name].join(" or ")}` };
  });
}

// src/publish/github-release.ts
var ExistingSchema = object({
  url: string(),
  isDraft: optional(boolean()),
  assets: nullish(array(object({ name: string(), size: optional(number()), state: optional(string()) })), [])
});
function gh({ tag, hosted }, action, ...args) {
  return ["gh", "release", action, tag, ...args, ...hosted ? ["--repo", ghRepository(hosted)] : []];
}
var viewCommand = (release) => gh(release, "view", "--json", "url,isDraft,assets");
var notesFlags = ({ notes }) => notes ? ["--notes-file", notes] : [];
var prereleaseFlags = ({ version }) => isStable(version) ? [] : ["--prerelease"];
function createCommand(release) {
  return gh(release, "create", ...release.assets.map(({ argument }) => argument), ...["--title", release.tag, "--verify-tag"], ...release.notes ? notesFlags(release) : ["--generate-notes"], ...prereleaseFlags(release));
}
function releaseCommands(release) {
  return [viewCommand(release), createCommand(release)];
}
function parseExisting({ ok, stdout }) {
  try {
    return ok ? parse2(ExistingSchema, JSON.parse(stdout)) : undefined;
  } catch {
    return;
  }
}
function failed({ missing, reason }) {
  return { status: "failed", detail: missing ? `gh is not installed. ${INSTALL_GH}` : reason };
}
function finish(release, existing, run, link) {
  const uploaded = existing.assets.filter(({ state }) => (state ?? "uploaded") === "uploaded");
  const twinOf = ({ name }) => uploaded.find((asset) => assetKey(asset.name) === assetKey(name));
  const differs = (asset) => (twinOf(asset)?.size ?? asset.size) !== asset.size;
  const toUpload = release.assets.filter((asset) => !twinOf(asset) || existing.isDraft && differs(asset));
  const commands = [
    ...toUpload.length > 0 ? [gh(release, "upload", ...toUpload.map(({ argument }) => argument), "--clobber")] : [],
    ...existing.isDraft ? [gh(release, "edit", "--draft=false", ...notesFlags(release), ...prereleaseFlags(release))] : []
  ];
  for (const command of commands) {
    const result = run(command);
    if (!result.ok)
      return failed(result);
  }
  const kept = release.assets.filter((asset) => differs(asset) && !toUpload.includes(asset));
  const detail = [
    commands.length > 0 ? "finished the existing release" : "already released",
    ...kept.map(({ name }) => `its ${name} differs in size from the local file and was kept`)
  ].join("; ");
  return { status: "done", detail, link: existing.isDraft ? link : existing.url };
}
function publishRelease(release, run) {
  const link = release.hosted && `${webUrl(release.hosted)}/releases/tag/${encodeURIComponent(release.tag)}`;
  const viewed = run(viewCommand(release));
  if (viewed.missing)
    return failed(viewed);
  const existing = parseExisting(viewed);
  if (existing)
    return finish(release, existing, run, link);
  const created = run(createCommand(release));
  if (created.ok)
    return { status: "done", detail: "released", link: /^https?:\S+/m.exec(created.stdout)?.[0] ?? link };
  const lostRace = /already.exists/i.test(created.reason) && release.assets.length === 0;
  return lostRace ? { status: "done", detail: "already released", link } : failed(created);
}

// src/repository/remote.ts
var REMOTE_TIMEOUT_MS = 20000;
var config = (root, key) => ask(root, "config", "--get", key);
function findUpstream(root, branch) {
  const remote = config(root, `branch.${branch}.remote`);
  const merge = config(root, `branch.${branch}.merge`);
  return remote && remote !== "." && merge ? { remote, branch: merge.replace(/^refs\/heads\//, "") } : undefined;
}
function describeRemote(root, name) {
  const pushUrl = ask(root, "remote", "get-url", "--push", "--", name) ?? name;
  const addresses = unique([pushUrl, config(root, `remote.${name}.url`) ?? pushUrl]);
  const hosts = addresses.flatMap((address) => parseRemoteUrl(address) ?? []);
  return { name, pushUrl, hosted: hosts.find(({ host }) => host === "github.com") ?? hosts[0] };
}
function findRemote(root, branch, asked) {
  const names = fields(ask(root, "remote"), `
`);
  if (asked && !names.includes(asked)) {
    const known = names.join(", ") || "none";
    throw new DeployError(`--remote: there is no remote "${asked}"${didYouMean(asked, names)}. Remotes: ${known}.`);
  }
  const name = [
    asked,
    branch && config(root, `branch.${branch}.pushRemote`),
    config(root, "remote.pushDefault"),
    branch && config(root, `branch.${branch}.remote`),
    "origin",
    names.length === 1 ? names[0] : undefined
  ].find((candidate) => candidate && names.includes(candidate));
  return name ? describeRemote(root, name) : undefined;
}
var ADD_REMOTE = "Add one with `git remote add origin URL`, or choose among several with `git config remote.pushDefault NAME`.";
function listRemoteRefs(root, remote) {
  const result = run(["git", "ls-remote", "--heads", "--tags", "--", remote], root, {
    timeout: REMOTE_TIMEOUT_MS,
    env: { GIT_TERMINAL_PROMPT: "0" }
  });
  const commits = new Map;
  for (const line of fields(result.stdout, `
`)) {
    const [id = "", ref = ""] = line.split("\t");
    commits.set(ref.replace(/\^\{\}$/, ""), id);
  }
  return result.ok ? { commits } : { commits, failure: result.reason.split(`
`)[0] };
}
function listPushRefs(root, { name, pushUrl }) {
  return listRemoteRefs(root, ask(root, "remote", "get-url", "--", name) === pushUrl ? name : pushUrl);
}

// src/publish/push.ts
function remoteBranchOf(root, remote, branch) {
  const upstream = findUpstream(root, branch);
  return upstream?.remote === remote.name ? upstream.branch : branch;
}
function pushCommand({ remote, branch, remoteBranch, tags, movesBranch }) {
  const refs = [
    ...movesBranch ? [`refs/heads/${branch}:refs/heads/${remoteBranch}`] : [],
    ...tags.map((tag) => `refs/tags/${tag}:refs/tags/${tag}`)
  ];
  return ["git", "push", "--atomic", "--no-follow-tags", remote.name, ...refs];
}
function remoteHolds(root, remote, branch, refs, commit, mayFetch) {
  const tip = refs.commits.get(`refs/heads/${branch}`);
  if (!tip)
    return false;
  if (mayFetch && !commitOf(root, tip))
    ask(root, "fetch", "--quiet", "--no-tags", remote.name, `refs/heads/${branch}`);
  return isAncestor(root, commit, commitOf(root, tip) ?? `refs/remotes/${remote.name}/${branch}`);
}

// src/publish/publish.ts
function publishCommands({ push, isPushed, releases }) {
  return [...isPushed ? [] : [pushCommand(push)], ...releases.flatMap(releaseCommands)];
}
function pushRefs({ push, isPushed }, runGit) {
  const { remote, remoteBranch, tags } = push;
  const result = isPushed ? undefined : runGit(pushCommand(push));
  if (result && !result.ok)
    return { status: "failed", detail: result.reason };
  const { hosted } = remote;
  const link = hosted && (isOtherForge(hosted) ? webUrl(hosted) : `${webUrl(hosted)}/tree/${encodeURIComponent(tags[0] ?? "")}`);
  return {
    status: "done",
    detail: `${remoteBranch} and ${tags.join(", ")} ${isPushed ? "were already" : "are"} on ${remote.name}`,
    link
  };
}
function publish(publication, root, cwd, skipDeploy) {
  const commands = [];
  const runIn = (folder) => (command) => {
    commands.push(command);
    return run(command, folder);
  };
  const push = pushRefs(publication, runIn(root));
  const deploy = ({ name, detected, detail }) => {
    if (push.status === "failed")
      return { status: "failed", detail: "the push failed" };
    if (name === "github" && skipDeploy)
      return { status: "skipped", detail: "--skip-deploy" };
    if (!detected)
      return { status: skipDeploy ? "skipped" : "failed", detail: `not detected: ${detail}` };
    const released = name === "github" ? publication.releases.map((release) => publishRelease(release, runIn(cwd))) : [];
    if (released[0])
      return released.find(({ status }) => status === "failed") ?? released[0];
    return { status: "done", detail: `the push published ${detail}`, link: push.link };
  };
  return {
    push,
    surfaces: publication.surfaces.map((surface) => ({ name: surface.name, ...deploy(surface) })),
    commands
  };
}

// src/publish/pull-request.ts
function releaseBranchFor(tag) {
  return `release-${tag}`;
}
function pushBranch({ remote, branch }) {
  return ["git", "push", "--no-follow-tags", remote.name, `refs/heads/${branch}:refs/heads/${branch}`];
}
function createRequest({ remote, branch, base, title, notes }) {
  const body = notes ? ["--body-file", notes] : ["--body", "Once this is merged, the release is tagged and published."];
  const repository = remote.hosted ? ["--repo", ghRepository(remote.hosted)] : [];
  return ["gh", "pr", "create", "--base", base, "--head", branch, "--title", title, ...body, ...repository];
}
function proposalCommands(proposal) {
  return [pushBranch(proposal), ...proposal.opens ? [createRequest(proposal)] : []];
}
function propose(proposal, root, cwd) {
  const { remote, branch, base, opens } = proposal;
  const pushed = run(pushBranch(proposal), root);
  if (!pushed.ok)
    return { push: failed(pushed), pullRequest: { status: "failed", detail: "the push failed" } };
  const push = { status: "done", detail: `${branch} is on ${remote.name}` };
  if (!opens)
    return { push, pullRequest: { status: "skipped", detail: `ask for ${branch} to be merged into ${base}` } };
  const created = run(createRequest(proposal), cwd);
  if (!created.ok && !/already exists/i.test(created.reason))
    return { push, pullRequest: failed(created) };
  const link = /^https?:\S+/m.exec(created.stdout + created.reason)?.[0];
  return { push, pullRequest: { status: "done", detail: created.ok ? "opened" : "already open", link } };
}

// src/execute/commit.ts
import { existsSync as existsSync4 } from "node:fs";
import { posix as posix14, resolve as resolve4 } from "node:path";

// src/bump/mentions.ts
import { posix as posix13 } from "node:path";
var CHANGELOG = /(^|\/)(change[-_]?log|changes|history|news|release[-_]?notes|releases)(\.[\w-]+)?\.(md|mdx|txt|rst)$|(^|\/)CHANGELOG$/i;
var LOCKFILE = /(\.lock|[.-]lock\.(json|ya?ml)|(^|\/)npm-shrinkwrap\.json)$/;
function isMarketplace(path) {
  return posix13.basename(path) === "marketplace.json";
}
function findOutgoing({ configs, history }, { lead, tags }, version) {
  if (lead) {
    const old = lead.committed === version ? history(lead)?.previous : lead.committed;
    return isVersion(old) ? { version: old, past: old === lead.committed ? history(lead) : undefined } : undefined;
  }
  const earlier = tags.filter((tag) => tag.version !== version);
  const last = lastRelease(configs.root, earlier);
  if (!last)
    return;
  const previous = highest(releasedTags(earlier).filter((tag) => tag !== last));
  return {
    version: last.version,
    past: { commit: last.commit, before: previous?.commit, previous: previous?.version }
  };
}
function isOwnFile({ independent }, { plugin, parts }, path) {
  if (plugin && isInPlugin(path, plugin))
    return true;
  return !independent.some((other) => isInPlugin(path, other) && !parts.includes(other));
}
function findMentions(project, subject, version) {
  const { root, reader } = project.configs;
  const found = fields(ask(root, "grep", "--no-color", "--no-recurse-submodules", "-I", "-l", "-z", "-F", "-e", version));
  return unique([...found, ...reader.changed]).filter((path) => !CHANGELOG.test(path) && !LOCKFILE.test(path) && isOwnFile(project, subject, path)).flatMap((path) => reader.source(path) ?? []).filter(({ path, file, committed }) => path === file && versionPattern(version).test(committed));
}
function linesWith(text, version, path, { plugin }) {
  const isOutside = plugin && !isInPlugin(path, plugin) && (path.includes("/") || knownFields(path).length === 0);
  const name = new RegExp(String.raw`(?<![\w-])(${plugin?.names.map(escapePattern).join("|")})(?!-?[a-z]{2})`);
  return text.split(/\r?\n/).filter((line) => line.includes(version) && versionPattern(version).test(line) && (!isOutside || name.test(line)));
}
function describeMarketplace(path, text, old) {
  return [CATALOGUE_FIELD, VERSION_FIELD].filter((field) => field.read(text) === old).map(({ key }) => `${path}: ${key || "version"}, which versions the catalogue`);
}
function listLeftovers(mentions, subject, old, edits) {
  const isAudited = (path) => !subject.declared.unaudited.some((skipped) => `/${path}/`.includes(`/${skipped}/`));
  const depth = ({ path }) => isMarketplace(path) ? 0 : path.split("/").length;
  return mentions.filter(({ path }) => isAudited(path)).sort((a, b) => depth(a) - depth(b)).flatMap(({ path, text: before }) => {
    const text = edits.find(({ file }) => file === path)?.after ?? before;
    const catalogue = isMarketplace(path) && !subject.plugin ? describeMarketplace(path, text, old) : [];
    const [first, ...rest] = linesWith(text, old, path, subject);
    if (catalogue.length > 0 || first === undefined)
      return catalogue;
    const line = text.split(/\r?\n/).indexOf(first) + 1;
    const excerpt = first.slice(Math.max(0, first.indexOf(old) - 40));
    return `${path}:${line}: ${clip(excerpt, 70)}${rest.length > 0 ? ` (and ${count(rest.length, "more line")})` : ""}`;
  });
}

// src/execute/commit.ts
function resolveFile(root, cwd, flag, given) {
  const paths = [resolve4(cwd, given), resolve4(root, given)].flatMap((path) => locate(root, path) ?? []);
  const found = paths.find((path) => existsSync4(resolve4(root, path)) || uncommittedPaths(root, [path]).length > 0);
  if (!found)
    throw new DeployError(`${flag}: "${given}" is not in the repository. Nothing was changed.`);
  return found;
}
function editedChangelogs(root, subjects) {
  const folders = [".", ...subjects.flatMap(({ parts }) => parts.map(({ folder }) => folder))];
  return uncommittedPaths(root).filter((path) => CHANGELOG.test(path) && folders.includes(posix14.dirname(path)));
}
function pathsToCommit(root, files, aboutToChange) {
  const ignored = ignoredPaths(root, files);
  return unique([...uncommittedPaths(root, files), ...aboutToChange]).filter((path) => !ignored.includes(path)).sort();
}
function commitCommands(root, paths, message, created) {
  if (paths.length === 0)
    return [];
  const present = paths.filter((path) => created.includes(path) || existsSync4(resolve4(root, path)));
  const add = present.length > 0 ? [["git", "add", "--force", "--", ...present.map(literal)]] : [];
  return [...add, ["git", "commit", "--only", "-m", message, "--", ...paths.map(literal)]];
}
function tagCommands(root, tags, commit) {
  const isSigned = ask(root, "config", "--type=bool", "tag.gpgSign") === "true";
  return tags.map((tag) => [
    "git",
    "tag",
    ...isSigned ? ["-m", `Release ${tag}`] : [],
    tag,
    ...commit ? [commit] : []
  ]);
}
function warnOfOmissions(root, paths) {
  const entries = fields(git(root, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no"]));
  const omitted = groupBy(entries.filter((entry) => !paths.includes(statusPath(entry))), (entry) => entry.startsWith(" ") ? "Edited" : "Staged");
  return [...omitted].map(([state, same]) => `${state}, but left out of the release: ${listSome(same.map(statusPath), 10)}. --include FILE adds one.`);
}
function runLocalCommands(root, commands, step) {
  for (const command of commands) {
    const result = run(command, root);
    if (result.ok)
      continue;
    const hint = command[1] === "commit" ? " If it is the message that was refused, set it with --message." : "";
    throw new DeployError(`\`${clip(show(command), 300)}\` failed:
${indent(result.reason)}
Mend that, then run --${step} again.${hint}`);
  }
}
// diff/libesm/diff/base.js
class Diff {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== undefined ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: undefined }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength);diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = undefined;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = undefined;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(undefined);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0;i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  castInput(value, options) {
    return value;
  }
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (;componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value.length ? oldValue : value;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
}

// diff/libesm/diff/line.js
class LineDiff extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes(`
`)) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes(`
`)) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith(`
`)) {
        left = left.slice(0, -1);
      }
      if (right.endsWith(`
`)) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
}
var lineDiff = new LineDiff;
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, `
`);
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i = 0;i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// diff/libesm/patch/create.js
function needsQuoting(s) {
  for (let i = 0;i < s.length; i++) {
    if (s[i] < " " || s[i] > "~" || s[i] === '"' || s[i] === "\\") {
      return true;
    }
  }
  return false;
}
function quoteFileNameIfNeeded(s) {
  if (!needsQuoting(s)) {
    return s;
  }
  let result = '"';
  const bytes = new TextEncoder().encode(s);
  let i = 0;
  while (i < bytes.length) {
    const b = bytes[i];
    if (b === 7) {
      result += "\\a";
    } else if (b === 8) {
      result += "\\b";
    } else if (b === 9) {
      result += "\\t";
    } else if (b === 10) {
      result += "\\n";
    } else if (b === 11) {
      result += "\\v";
    } else if (b === 12) {
      result += "\\f";
    } else if (b === 13) {
      result += "\\r";
    } else if (b === 34) {
      result += "\\\"";
    } else if (b === 92) {
      result += "\\\\";
    } else if (b >= 32 && b <= 126) {
      result += String.fromCharCode(b);
    } else {
      result += "\\" + b.toString(8).padStart(3, "0");
    }
    i++;
  }
  result += '"';
  return result;
}
var INCLUDE_HEADERS = {
  includeIndex: true,
  includeUnderline: true,
  includeFileHeaders: true
};
var FILE_HEADERS_ONLY = {
  includeIndex: false,
  includeUnderline: false,
  includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0;i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0;i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith(`
`)) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function formatPatch(patch, headerOptions) {
  var _a, _b, _c, _d, _e, _f;
  if (!headerOptions) {
    headerOptions = INCLUDE_HEADERS;
  }
  if (Array.isArray(patch)) {
    if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) {
      throw new Error("Cannot omit file headers on a multi-file patch. " + "(The result would be unparseable; how would a tool trying to apply " + "the patch know which changes are to which file?)");
    }
    return patch.map((p) => formatPatch(p, headerOptions)).join(`
`);
  }
  const ret = [];
  if (patch.isGit) {
    headerOptions = INCLUDE_HEADERS;
    if (!patch.oldFileName) {
      throw new Error("oldFileName must be specified for Git patches");
    }
    if (!patch.newFileName) {
      throw new Error("newFileName must be specified for Git patches");
    }
    let gitOldName = patch.oldFileName;
    let gitNewName = patch.newFileName;
    if (patch.isCreate && gitOldName === "/dev/null") {
      gitOldName = gitNewName.replace(/^b\//, "a/");
    } else if (patch.isDelete && gitNewName === "/dev/null") {
      gitNewName = gitOldName.replace(/^a\//, "b/");
    }
    ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
    if (patch.isDelete) {
      ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== undefined ? _a : "100644"));
    }
    if (patch.isCreate) {
      ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== undefined ? _b : "100644"));
    }
    if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
      ret.push("old mode " + patch.oldMode);
      ret.push("new mode " + patch.newMode);
    }
    if (patch.isRename) {
      ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== undefined ? _c : "").replace(/^a\//, "")));
      ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== undefined ? _d : "").replace(/^b\//, "")));
    }
    if (patch.isCopy) {
      ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== undefined ? _e : "").replace(/^a\//, "")));
      ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== undefined ? _f : "").replace(/^b\//, "")));
    }
  } else {
    if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
      ret.push("Index: " + patch.oldFileName);
    }
    if (headerOptions.includeUnderline) {
      ret.push("===================================================================");
    }
  }
  const hasHunks = patch.hunks.length > 0;
  if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined && (!patch.isGit || hasHunks)) {
    ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "\t" + patch.oldHeader : ""));
    ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "\t" + patch.newHeader : ""));
  }
  for (let i = 0;i < patch.hunks.length; i++) {
    const hunk = patch.hunks[i];
    const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
    const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
    ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
    for (const line of hunk.lines) {
      ret.push(line);
    }
  }
  return ret.join(`
`) + `
`;
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  if (typeof options === "function") {
    options = { callback: options };
  }
  if (!(options === null || options === undefined ? undefined : options.callback)) {
    const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
    if (!patchObj) {
      return;
    }
    return formatPatch(patchObj, options === null || options === undefined ? undefined : options.headerOptions);
  } else {
    const { callback } = options;
    structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
      if (!patchObj) {
        callback(undefined);
      } else {
        callback(formatPatch(patchObj, options.headerOptions));
      }
    } }));
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith(`
`);
  const result = text.split(`
`).map((line) => line + `
`);
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}
// src/execute/diffs.ts
var MAX_DIFF_BYTES = 4000;
function describeEdit({ file, before, after }, context) {
  const oldName = before === undefined ? "/dev/null" : `a/${file}`;
  const options = { context, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(oldName, `b/${file}`, before ?? "", after, undefined, undefined, options);
  return { file, created: before === undefined, diff };
}
var sizeOf2 = (diffs) => Buffer.byteLength(JSON.stringify(diffs));
function describeEdits(edits, isFull) {
  const roomy = edits.map((edit) => describeEdit(edit, 2));
  if (isFull || sizeOf2(roomy) <= MAX_DIFF_BYTES)
    return roomy;
  let room = MAX_DIFF_BYTES - sizeOf2(roomy.map((each) => ({ ...each, diff: "" })));
  return edits.map((edit) => {
    const described = describeEdit(edit, 0);
    const size = Buffer.byteLength(JSON.stringify(described.diff));
    if (size > room)
      return { ...described, diff: "" };
    room -= size;
    return described;
  });
}

// src/execute/execute-report.ts
var UNLIMITED2 = { leftAlone: Infinity, leftovers: Infinity, words: Infinity, files: Infinity };
var LIMITS = [
  { ...UNLIMITED2, leftAlone: 10, leftovers: 30 },
  { ...UNLIMITED2, leftAlone: 5, leftovers: 12 },
  { ...UNLIMITED2, leftAlone: 5, leftovers: 12, words: 16 },
  { leftAlone: 3, leftovers: 8, words: 16, files: 40 },
  { leftAlone: 2, leftovers: 4, words: 16, files: 15 },
  { leftAlone: 1, leftovers: 2, words: 12, files: 3 }
];
var nameOf = ({ tags }) => tags.join(", ");
var nextStep = (step, { pluginFlags }) => [...pluginFlags, step].join(" ");
function cutCommand([program, ...args], words) {
  return [program, ...args.includes("--") ? firstLines(args, words) : args];
}
function describe(request, plan, { title, commands, ending, ok = true, data }) {
  const { version, step, dryRun } = request;
  const { tags, warnings } = plan;
  const { leftAlone, leftovers } = plan.bump;
  const diffs = describeEdits(plan.edits, wantsWhole(request));
  const isBump = dryRun || step === "bump-only";
  const render = (limits) => {
    const files = diffs.slice(0, limits.files);
    const shown = commands.map((command) => cutCommand(command, limits.words));
    const omitted = {
      files: beyond(diffs, limits.files),
      leftAlone: beyond(leftAlone, limits.leftAlone),
      leftovers: beyond(leftovers, limits.leftovers)
    };
    const undiffed = files.filter(({ diff }) => !diff).map(({ file, created }) => created ? `${file} (new)` : file);
    const isCut = undiffed.length > 0 || omitted.files + omitted.leftovers + (isBump ? omitted.leftAlone : 0) > 0;
    const text = paragraphs(title, ...files.map(({ diff }) => diff.trimEnd()), section("Also changed", [...undiffed, ...andMore(omitted.files)]), section("Left alone", isBump ? firstLines(leftAlone, limits.leftAlone) : []), section(`The old version is still in${isBump ? " these, unless --bump-in FILE names them" : ""}`, firstLines(leftovers, limits.leftovers)), section("Commands", shown.map(show)), section("Warnings", warnings), isCut ? CUT_NOTICE : "", ending);
    return {
      ok,
      text,
      data: {
        version,
        tag: tags[0],
        tags,
        step,
        dryRun,
        files,
        leftAlone,
        leftovers,
        commands,
        warnings,
        omitted,
        ...data
      }
    };
  };
  return wantsWhole(request) ? render(UNLIMITED2) : fitOutput(LIMITS, render);
}
function reportDryRun(request, plan) {
  const { publication, proposal } = plan;
  const commands = [
    ...plan.local,
    ...publication ? publishCommands(publication) : [],
    ...proposal ? proposalCommands(proposal) : []
  ];
  const surfaces = publication?.surfaces ?? [];
  const lines = surfaces.map(({ name, detected, detail }) => `${name}: ${detected ? "" : "would fail: "}${detail}`);
  const ending = paragraphs(request.skipDeploy ? "" : section("Surfaces", lines), publication?.releases.length ? "If the GitHub release exists by then, it is finished instead of created." : "", "Nothing was changed.");
  return describe(request, plan, { title: `Dry run of ${nameOf(plan)}`, commands, ending, data: { surfaces } });
}
function reportBump(request, plan) {
  const { edits, bump } = plan;
  const which = bump.leftAlone.length + bump.leftovers.length > 0 ? "Every file that this release bumps" : "Every manifest";
  const nothing = bump.slots.length > 0 ? `${which} already has ${request.version}.` : "No file keeps a version to bump.";
  const result = edits.length > 0 ? `Wrote ${count(edits.length, "file")} and read each back.` : nothing;
  return describe(request, plan, {
    title: `Bump to ${request.version}`,
    commands: [],
    ending: `${result} Next: ${nextStep("--commit", plan)}.`
  });
}
function reportCommit(request, plan) {
  const committed = plan.local.some((command) => command[1] === "commit");
  const undo = `git tag -d ${plan.tags.join(" ")}${committed ? ", then git reset --keep HEAD~1" : ""}`;
  const done = committed ? `Committed and tagged ${nameOf(plan)}.` : `Tagged ${nameOf(plan)}; there was nothing to commit.`;
  const ending = `${done} Nothing is pushed yet. Next: ${nextStep("--push", plan)}.
To undo: ${undo}`;
  return describe(request, plan, {
    title: `${committed ? "Commit" : "Tag"} of ${nameOf(plan)}`,
    commands: plan.local,
    ending,
    data: { committed }
  });
}
function formatStatus({ name, status, detail, link }) {
  const [first, ...rest] = [...detail.split(`
`), ...link ? [link] : []];
  return [`${name.padEnd(12)} ${status.padEnd(8)} ${first}`, ...rest.map((text) => indent(text, 4))].join(`
`);
}
function conclude(rows, done, unfinished) {
  const ok = rows.every(({ status }) => status !== "failed");
  return { ok, ending: paragraphs(section("Status", rows.map(formatStatus)), ok ? done : unfinished) };
}
var RUN_AGAIN = "nothing was retried. Mend the cause and run the same command again.";
var PROTECTED = /protected|GH006|GH013|pull request|merge request|rule violation/i;
function reportPush(request, plan, { push, surfaces, commands }) {
  const name = nameOf(plan);
  const done = request.skipDeploy ? `Pushed ${name}. To deploy it, run --push again without --skip-deploy.` : `Released ${name}.`;
  const isProtected = push.status === "failed" && plan.publication?.push.movesBranch && PROTECTED.test(push.detail);
  const mend = isProtected ? `The branch seems to be protected. To release through a pull request, run \`git tag -d ${plan.tags.join(" ")}\`, then ${request.version} --pull-request.` : undefined;
  const { ok, ending } = conclude([{ name: "push", ...push }, ...surfaces], done, paragraphs(`${name} is not finished, and ${RUN_AGAIN}`, mend ?? ""));
  return describe(request, plan, { title: `Push of ${name}`, commands, ending, ok, data: { push, surfaces, mend } });
}
function reportProposal(request, plan, proposal, result) {
  const flags = [request.version, ...plan.pluginFlags].join(" ");
  const next = `Nothing is tagged or released yet. After the merge, switch to ${proposal.base} and \`git pull --rebase\`. Then run ${flags} --tag, and ${flags} --push.`;
  const rows = [
    { name: "push", ...result.push },
    { name: "pull request", ...result.pullRequest }
  ];
  const { ok, ending } = conclude(rows, next, `The pull request is not open, and ${RUN_AGAIN}`);
  const commands = [
    ...plan.local,
    ...proposalCommands(proposal).slice(0, result.push.status === "done" ? undefined : 1)
  ];
  return describe(request, plan, {
    title: `Pull request for ${nameOf(plan)}`,
    commands,
    ending,
    ok,
    data: { branch: proposal.branch, ...result }
  });
}

// src/bump/data-files.ts
var DATA_FORMAT = /\.(json[5cl]?|ndjson|ipynb|[ct]sv|ya?ml|toml|xml|svg|log|out|snap)$/i;
var RESULTS = /(?<!(skills|plugins)\/)(?<![^/])(bench(marks?)?|evals?|results?|reports?)(\/|\.(md|txt|html)$)/i;
function isDataFile(path) {
  return DATA_FORMAT.test(path) || RESULTS.test(path);
}
function differsOnlyInVersion(before, after, from, to) {
  const level = (text) => text.replace(versionPattern(to), from).replaceAll(`\r
`, `
`);
  return before !== after && level(before) === level(after);
}

// src/bump/followers.ts
import { posix as posix15 } from "node:path";
var NEWS = /\b(new|since|added in|changes in)\b|^#+\s*\[?v?\d/i;
function versionSlots(source, { subject, old }) {
  const own = parseListings(tryObject(source.text) ?? {}).filter(({ name }) => subject.names.includes(name));
  const slots = isMarketplace(source.path) ? [
    ...subject.plugin ? [] : slotIn(source, VERSION_FIELD),
    ...own.flatMap((listing) => slotIn(source, entryField(listing), listing.name))
  ] : (isHostCopy(source.path) ? [VERSION_FIELD] : knownFields(source.path)).flatMap((field) => slotIn(source, field));
  return slots.filter(({ committed }) => committed === old);
}
function isHostCopy(path) {
  return /^\.[\w-]+\/plugins\/[^/]+\.json$/.test(path);
}
function areSkillsInStep({ project, subject, old }) {
  const { tree, reader } = project.configs;
  const versions = findSkills(tree, subject.skills).skills.flatMap(({ folder }) => {
    const source = reader.source(posix15.join(folder, SKILL_FILE));
    return source ? knownFields(SKILL_FILE).flatMap((field) => slotIn(source, field)).slice(0, 1) : [];
  });
  return versions.filter(({ committed }) => committed === old).length * 2 > versions.length;
}
function mayBeResults(source, { project, subject }) {
  const { tree, plugins } = project.configs;
  const { dir, name } = posix15.parse(source.path);
  const isOwnManifest = name === "manifest" && subject.names.some((own) => own === nameIn(source));
  const describesFolder = tree.list(dir).includes(SKILL_FILE) || plugins.some(({ folder }) => folder === dir);
  return ["manifest", "metadata"].includes(name) && !isOwnManifest && !describesFolder;
}
function followingFields(mentions, search) {
  const { subject, previous } = search;
  const manifests = mentions.filter(({ source, isRegenerated }) => !(isRegenerated && mayBeResults(source, search)));
  const found = manifests.flatMap(({ source, before }) => versionSlots(source, search).map((slot) => ({
    slot,
    kind: posix15.basename(source.path),
    was: slot.field.read(before),
    isNamesake: !SAMPLE_FOLDER.test(source.path) && subject.names.some((name) => name === nameIn(source)),
    isInside: !subject.plugin || isInPlugin(source.path, subject.plugin)
  })));
  const moved = found.filter(({ was, isInside }) => isInside && previous !== undefined && was === previous);
  const skillsFollow = moved.some(({ kind }) => kind === SKILL_FILE) && areSkillsInStep(search);
  return found.filter((item) => {
    const { slot, kind, was, isNamesake, isInside } = item;
    if (isNamesake && !isMarketplace(kind))
      return true;
    if (kind === SKILL_FILE && !skillsFollow)
      return false;
    const isNew = was === undefined && isInside && !SAMPLE_FOLDER.test(slot.source.path);
    return moved.includes(item) || isNew && moved.some((other) => other.kind === kind);
  }).map(({ slot }) => slot);
}
function followingLines({ source, before, isRegenerated }, search, fieldSlots) {
  const { subject, old, previous } = search;
  if (!previous || isRegenerated || isMarketplace(source.path))
    return [];
  const rest = versionSlots(source, search).reduce((text, { field }) => field.write(text, "0"), source.committed);
  const isOwnSkill = source.path.endsWith(SKILL_FILE) && rest !== source.committed && !fieldSlots.some((slot) => slot.source.file === source.file);
  const times = (text, line) => text.split(/\r?\n/).filter((each) => each === line).length;
  return unique(isOwnSkill ? [] : linesWith(rest, old, source.path, subject)).filter((line) => line.length <= MAX_LINE).filter((line) => {
    const was = line.replace(versionPattern(old), previous);
    const isReplaced = times(before, was) >= times(rest, line) && times(source.committed, was) === 0;
    return isReplaced && times(before, line) === 0 && !(/\.mdx?$/.test(source.path) && NEWS.test(line));
  }).flatMap((line) => slotIn(source, lineField(line, old, source.committed)));
}
function markedLines(source, old, marker) {
  const blocks = source.committed.match(/x-release-please-start-version[\s\S]*?x-release-please-end/g) ?? [];
  const lines = source.committed.split(/\r?\n/).filter((line) => line.length <= MAX_LINE && versionPattern(old).test(line));
  return unique(lines).filter((line) => line.includes(marker) || blocks.some((block) => block.includes(line))).flatMap((line) => slotIn(source, lineField(line, old, source.committed)));
}
function readMentions(root, sources, { version: old, past }) {
  const textsAt = (commit) => commit ? readBlobs(root, sources.map(({ file }) => `${commit}:${file}`)) : [];
  const previous = past?.previous;
  const earlier = textsAt(past?.before);
  const bumped = textsAt(previous && past.commit);
  return sources.map((source, index) => {
    const before = earlier[index] ?? "";
    const isRegenerated = previous !== undefined && isDataFile(source.path) && ![bumped[index] ?? "", source.committed].some((after) => differsOnlyInVersion(before, after, previous, old));
    return { source, before, isRegenerated };
  });
}
function findFollowingSlots(project, subject, outgoing, sources) {
  const { root, reader } = project.configs;
  const { version: old, past } = outgoing;
  const search = { project, subject, old, previous: past?.previous };
  const mentions = readMentions(root, sources, outgoing);
  const fieldSlots = followingFields(mentions, search);
  const marked = subject.declared.texts.flatMap(({ path, marker }) => {
    const source = reader.source(path);
    return source ? markedLines(source, old, marker) : [];
  });
  const lines = mentions.flatMap((mention) => followingLines(mention, search, [...subject.slots, ...fieldSlots]));
  return [...withLockfiles(fieldSlots, reader), ...marked, ...lines].map(asMirror);
}
function namedSlots({ configs }, path, old) {
  const source = configs.reader.source(path);
  if (!source)
    throw new DeployError(`--bump-in: "${path}" does not exist or is not UTF-8 text.`);
  const own = isMarketplace(path) ? [CATALOGUE_FIELD, VERSION_FIELD] : knownFields(path);
  const known = own.flatMap((field) => slotIn(source, field)).filter(({ current }) => isVersion(current));
  const slots = known.length > 0 || !old || isMarketplace(path) ? withLockfiles(known, configs.reader) : markedLines(source, old, "");
  if (slots.length === 0)
    throw new DeployError(`--bump-in: "${path}" does not have ${old ?? "a version"} to replace.`);
  return slots;
}

// src/bump/new-plugin.ts
import { basename as basename4, join as join8 } from "node:path";

// src/bump/components.ts
import { posix as posix16 } from "node:path";
function skillParents({ configs, skillsDir }) {
  const { skills } = findSkills(configs.tree, { dir: skillsDir, folders: ["."], takes: () => false });
  return unique(skills.map(({ folder }) => `${posix16.dirname(folder)}/`));
}
function unlistedSkills(project, hasSibling) {
  const parents = skillParents(project);
  const isRootOnly = parents.join() === "./" && hasEntry(project.configs.tree, SKILL_FILE);
  if (hasSibling && !project.skillsDir && !isRootOnly)
    return `${SKILLS}/`;
  return parents.length > 1 ? parents : parents[0] ?? `${SKILLS}/`;
}
function forClaude(key, value, tree) {
  if (![value].flat().every((path) => typeof path === "string"))
    return value;
  const defaults = [key, "hooks/hooks.json", ".mcp.json"];
  const paths = [value].flat().map(String).filter((path) => !defaults.includes(posix16.join(path, ".").replace(/\/$/, "")));
  const isRootOnly = key === "skills" && value === "./" && hasEntry(tree, SKILL_FILE);
  if (paths.length === 0 || isRootOnly)
    return;
  const kept = key === "commands" || key === "agents" ? [value].flat().map(String) : paths;
  const files = (path) => key === "agents" && tree.isFolder(posix16.join(path, ".")) ? tree.list(posix16.join(path, ".")).filter((name) => name.endsWith(".md")).map((name) => posix16.join(path, name)) : path;
  return kept.flatMap(files).map((path) => path.startsWith("./") ? path : `./${path}`);
}
function componentsFor(path, project, sibling) {
  const { tree, top } = project.configs;
  const components = Object.fromEntries(COMPONENTS.map((key) => [key, sibling?.data[key]]));
  const curated = sibling ? undefined : top.manifests.find(({ data }) => componentPaths(data.skills, ".").length > 0);
  components.skills ??= curated?.data.skills ?? unlistedSkills(project, sibling !== undefined);
  if (path !== CLAUDE_PLUGIN)
    return components;
  return Object.fromEntries(Object.entries(components).map(([key, value]) => [key, forClaude(key, value, tree)]));
}

// src/bump/new-plugin.ts
var MAX_NAME_LENGTH = 64;
function pluginName(name) {
  const words = name?.replace(/^@[^/]+\//, "").toLowerCase().match(/[a-z\d]+/g);
  return words?.join("-").slice(0, MAX_NAME_LENGTH).replace(/-$/, "");
}
function author(value) {
  const line = asText(value) ?? "";
  const person = isObject(value) ? value : { name: line.split(/[<(]/)[0], email: /<(.+?)>/.exec(line)?.[1], url: /\((.+?)\)/.exec(line)?.[1] };
  const name = asText(person.name);
  return name ? { name, email: asText(person.email), url: asText(person.url) } : undefined;
}
function repository(value) {
  return asText(isObject(value) ? value.url : value)?.replace(/^(?:github:)?([\w.-]+\/[\w.-]+)$/, "https://github.com/$1");
}
function keywords(value) {
  const words = Array.isArray(value) ? value : asText(value)?.split(",");
  return words?.flatMap((word) => asText(word) ?? []);
}
var siblingOf = ({ top }) => top.manifests.find(({ path }) => isPrimary(path));
function manifestSource(configs) {
  return siblingOf(configs) ?? configs.packageJson;
}
function missingManifests({ configs, offered, hasOwnSkills }) {
  const { top, tree, pinned } = configs;
  const isPlugin = top.entries.length > 0 || offered.length === 0 && (hasOwnSkills || siblingOf(configs) !== undefined);
  const isDefinedByEntry = offered.some(({ folder }) => folder === ".") || [...top.entries, ...pinned].some(({ data }) => data.strict === false || COMPONENTS.some((key) => key in data)) || !siblingOf(configs) && unique(top.entries.map(({ name }) => name)).length > 1;
  if (!isPlugin || isDefinedByEntry)
    return [];
  const isShadowed = OTHER_COPILOT_PLUGINS.some((path) => hasEntry(tree, path));
  return [CLAUDE_PLUGIN, ...isShadowed ? [] : [COPILOT_PLUGIN]].filter((path) => !hasEntry(tree, path));
}
function newManifestText(path, project, source, version) {
  const { configs } = project;
  const { data } = source;
  const sibling = siblingOf(configs);
  const [entry] = configs.top.entries;
  const keepsVersion = sibling || entry ? configs.top.slots.some((slot) => isPrimary(slot.source.path)) : "version" in data;
  const plugin = {
    name: asText(sibling?.data.name) ?? entry?.name ?? pluginName(asText(data.name)) ?? pluginName(basename4(configs.root)) ?? "skills",
    description: asText(data.description),
    version: keepsVersion ? version : undefined,
    author: author(data.author),
    homepage: asText(sibling?.data.homepage),
    repository: repository(data.repository),
    license: asText(isObject(data.license) ? data.license.type : data.license),
    keywords: keywords(data.keywords),
    ...componentsFor(path, project, sibling)
  };
  const json = `${JSON.stringify(plugin, null, /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? 2)}
`;
  return source.text.includes(`\r
`) ? json.replaceAll(`
`, `\r
`) : json;
}
function createManifests(project, version) {
  const { root } = project.configs;
  const source = manifestSource(project.configs);
  if (!source)
    return [];
  const edits = missingManifests(project).map((path) => {
    const file = locate(root, join8(root, path));
    if (!file)
      throw new DeployError(`${path} cannot be created: its folder is a link that leaves the repository.`);
    return { file, before: undefined, after: newManifestText(path, project, source, version) };
  });
  return edits.filter((edit) => edit === edits.find(({ file }) => file === edit.file));
}

// src/bump/bump.ts
function refuseFaults(faults) {
  if (faults.length === 0)
    return;
  throw new DeployError(`Nothing was changed, because these must be corrected first:
${indent(faults.join(`
`))}`);
}
function editVersions(slots, version) {
  const stale = slots.filter(({ current }) => current !== version);
  return [...groupBy(stale, ({ source }) => source.file)].map(([file, its]) => {
    const before = its[0]?.source.text ?? "";
    return { file, before, after: its.reduce((text, { field }) => field.write(text, version), before) };
  });
}
function planBump(project, subjects, { version, bumpIn, createsManifests }) {
  const parts = subjects.flatMap((subject) => subject.parts);
  const searches = subjects.flatMap((subject) => {
    const outgoing = findOutgoing(project, subject, version);
    return outgoing ? { subject, outgoing, mentions: findMentions(project, subject, outgoing.version) } : [];
  });
  const slots = uniqueSlots([
    ...subjects.flatMap((subject) => subject.slots),
    ...bumpIn.flatMap((path) => namedSlots(project, path, searches[0]?.outgoing.version)),
    ...searches.filter(({ subject }) => subject.lead?.committed !== version).flatMap(({ subject, outgoing, mentions }) => findFollowingSlots(project, subject, outgoing, mentions))
  ]);
  refuseFaults(unique([...project.configs.reader.faults, ...parts.flatMap(({ faults }) => faults)]));
  const created = createsManifests && subjects.some(({ plugin }) => !plugin) ? createManifests(project, version) : [];
  const edits = editVersions(slots, version);
  const bumped = searches.flatMap(({ outgoing, mentions }) => mentions.filter(({ committed, text }) => differsOnlyInVersion(committed, text, outgoing.version, version)));
  const apart = subjects.flatMap((subject) => subject.apart).filter((slot) => !slots.some((member) => isSameSlot(member, slot)));
  const sources = [...slots.map(({ source }) => source), ...parts.flatMap(({ manifests }) => manifests), ...bumped];
  return {
    slots,
    edits: [...edits, ...created],
    files: unique([...sources, ...created].map(({ file }) => file)),
    leftAlone: [
      ...apart.filter(({ current }) => current !== version).map(({ label, current }) => `${label} (has its own version, ${current})`),
      ...listLeftAlone(project, subjects)
    ],
    leftovers: unique(searches.flatMap(({ subject, outgoing, mentions }) => listLeftovers(mentions, subject, outgoing.version, edits)))
  };
}

// src/execute/subjects.ts
function isUnderWay({ lead, tags }, { version, step, namesPush }, head) {
  const isBumped = step !== "bump-only" && lead?.current === version && lead.committed !== version;
  return isBumped || namesPush && tags.some((tag) => tag.version === version && tag.commit === head);
}
function isCollectionBumped(project, version) {
  const { collection } = project;
  if (collection.needsPlugin)
    return false;
  const { edits, slots } = planBump(project, [collection], { version, bumpIn: [], createsManifests: false });
  return edits.length === 0 && slots.some(({ committed }) => committed !== version);
}
function chooseSubjects(project, request, head) {
  const { plugins, version } = request;
  if (plugins.length > 0) {
    const named = plugins.map((name) => chooseSubject(project, name));
    return named.filter((subject, index) => named.findIndex(({ plugin }) => plugin === subject.plugin) === index);
  }
  const { collection, configs } = project;
  const isBegun = isUnderWay(collection, request, head);
  const begun = configs.plugins.filter((plugin) => !(isBegun && collection.parts.includes(plugin))).filter((plugin) => plugin.slots.some(({ current }) => current === version) || pluginSeries(project.series, plugin)).map((plugin) => pluginSubject(project, plugin)).filter((subject) => isUnderWay(subject, request, head));
  if (begun.length > 0)
    return isBegun || isCollectionBumped(project, version) ? [collection, ...begun] : begun;
  if (!collection.needsPlugin || isBegun)
    return [collection];
  const { message, mend } = describeCatalogue(project);
  throw new DeployError(`Nothing was changed, because ${message}.
${mend}`);
}
function tagsFor(subjects, version) {
  const collection = subjects.filter(({ plugin }) => !plugin);
  return (collection.length > 0 ? collection : subjects).map(({ prefix }) => prefix + version);
}

// src/execute/context.ts
function findVersionCommits({ configs, history }, [subject], version) {
  const commit = subject?.lead?.committed === version ? history(subject.lead)?.commit : undefined;
  if (!commit || subject?.plugin)
    return commit ? [commit] : [];
  const options = [
    ...PLAIN_LOG,
    "--first-parent",
    "-m",
    "--no-patch",
    "--diff-filter=A",
    "--max-count=1",
    "--format=%H"
  ];
  const added = ask(configs.root, "log", ...options, `${commit}..HEAD`, "--", CLAUDE_PLUGIN, COPILOT_PLUGIN);
  return [...fields(added, `
`), commit];
}
function readContext(request, cwd) {
  const { version, step, dryRun } = request;
  const root = findRoot(cwd);
  const head = requireHead(root);
  const branch = currentBranch(root);
  const project = readProject(root, resolveSkillsDir(root, cwd, request.skillsDir));
  const subjects = chooseSubjects(project, request, head);
  const bump = planBump(project, subjects, {
    version,
    bumpIn: request.bumpIn.map((given) => resolveFile(root, cwd, "--bump-in", given)),
    createsManifests: request.createsManifests && step !== "tag" && (dryRun || step === "bump-only")
  });
  const remote = findRemote(root, branch, request.remote);
  return {
    request,
    root,
    head,
    branch,
    remote,
    project,
    subjects,
    bump,
    refs: remote ? listPushRefs(root, remote) : { commits: new Map },
    tags: tagsFor(subjects, version),
    included: [
      ...request.include.map((given) => resolveFile(root, cwd, "--include", given)),
      ...editedChangelogs(root, subjects)
    ],
    versionCommits: findVersionCommits(project, subjects, version)
  };
}

// src/execute/guards.ts
var import_gt3 = __toESM(require_gt(), 1);

// src/execute/untagged.ts
function replacedVersion(line, version, before, after) {
  const pattern = linePattern(line, version);
  const versionsIn = (text) => [...text.matchAll(pattern)].map(([, found]) => found);
  const kept = versionsIn(after);
  return versionsIn(before).find((found) => !kept.includes(found));
}
function findBumpedLines({ request: { version }, root, project, subjects }, tagged) {
  const { reader } = project.configs;
  const later = fields(git(root, ["diff-tree", "-r", "-z", "--name-only", tagged, "HEAD"]));
  const sources = unique([...reader.changed, ...later]).flatMap((path) => CHANGELOG.test(path) ? [] : reader.source(path) ?? []).filter(({ text }) => text.includes(version));
  const texts = readBlobs(root, sources.map(({ file }) => `${tagged}:${file}`));
  return sources.filter(({ path, text }, index) => {
    const before = texts[index] ?? "";
    const owners = subjects.filter((subject) => !subject.plugin && reader.changed.includes(path) || isOwnFile(project, subject, path) && !isMarketplace(path));
    return owners.flatMap((subject) => linesWith(text, version, path, subject)).some((line) => {
      const old = line.length <= MAX_LINE && replacedVersion(line, version, before, text);
      return old && (!isDataFile(path) || differsOnlyInVersion(before, text, old, version));
    });
  }).map(({ file }) => file);
}
function findUntaggedBumps(context, tagged) {
  const { request, root, bump } = context;
  const bumped = bump.slots.filter(({ current }) => current === request.version);
  const values = valuesAt(root, tagged, bumped);
  const behind = bumped.filter((_, index) => isVersion(values[index]) && values[index] !== request.version);
  return unique([...behind.map(({ source }) => source.file), ...findBumpedLines(context, tagged)]);
}

// src/execute/guards.ts
var short = (commit) => commit.slice(0, 8);
var withoutPrerelease = (version) => version.split(/[-+]/)[0];
function requireReleaseBranch(root, branch) {
  const allowed = releaseBranches(root);
  if (branch && allowed.includes(branch))
    return branch;
  const where = branch ? `this is branch ${branch}` : "HEAD is detached";
  throw new DeployError(`Releases are made from ${allowed.join(" or ")}, and ${where}. Merge the work and switch branch.`);
}
function refuseDowngrade(root, version, subjects, slots) {
  const earlier = subjects.flatMap((subject) => {
    const tags = subject.tags.filter((tag) => tag.version !== version);
    const last = lastRelease(root, tags);
    const isOwnPrerelease = (tag) => !isStable(tag.version) && withoutPrerelease(tag.version) === withoutPrerelease(version);
    return tags.filter((tag) => tag === last || tag.isMerged && isOwnPrerelease(tag));
  });
  const top = highest([...earlier.map((tag) => ({ ...tag, label: `tag ${tag.name}` })), ...declaredVersions(slots)]);
  if (!top || !import_gt3.default(top.version, version))
    return;
  throw new DeployError(`${version} would be a downgrade: ${top.label} has ${top.version}. Choose a higher version.
` + "If that one comes from a bump that you no longer want, undo it first with `git restore`.");
}
function localTagConflict(tag, version, commit) {
  const choices = [
    "Choose another version.",
    `If that tag is this release, publish or finish it: run ${version} --push.`,
    `If it is a mistake and was never pushed, delete it with \`git tag -d ${tag}\` and run this again.`,
    "Cancel the release. Nothing was changed."
  ];
  const list = indent(choices.map((choice) => `- ${choice}`).join(`
`));
  return new DeployError(`Conflict: tag ${tag} already exists, at ${short(commit)}. The choices:
${list}`);
}
function remoteTagConflict(tag, commit, remote) {
  return new DeployError(`Conflict: tag ${tag} already exists on ${remote}, at ${short(commit)}. The choices:
` + `  - Choose another version; \`git fetch --tags ${remote}\` shows which are taken.
` + `  - Cancel the release. Nothing was changed.
` + "Do not move or delete a published tag: people may have installed it.");
}
function requireBumped(version, slots, mend) {
  const stale = slots.filter(({ current }) => current !== version).map(({ label, current }) => `${label} has ${JSON.stringify(current) ?? "no version"}`);
  if (stale.length === 0)
    return;
  throw new DeployError(`The manifests do not match ${version}:
${indent(stale.join(`
`))}
${mend}`);
}
function ownSlots(subjects) {
  return subjects.flatMap(({ slots, parts, lead }) => {
    const following = parts.slice(1).flatMap((part) => part.slots.filter((slot) => slot !== lead));
    return slots.filter((slot) => !slot.isMirror && !following.includes(slot));
  });
}
var redo = (tag) => `If the tag was never pushed, delete it with \`git tag -d ${tag}\`, then run --bump-only and --commit.`;
function staleTag(tag, tagged, head) {
  return new DeployError(`Tag ${tag} is at ${short(tagged)}, but HEAD is ${short(head)}.
${redo(tag)} Otherwise choose another version.`);
}
function requireTaggedRelease(context, tag) {
  const { request, root, head, refs, bump, subjects, versionCommits } = context;
  const { version } = request;
  const tagged = commitOf(root, `refs/tags/${tag}`);
  if (!tagged) {
    throw new DeployError(`There is no tag ${tag} to push. Run ${version} --bump-only, then ${version} --commit; or, after a pull request, ${version} --tag.`);
  }
  if (![head, ...versionCommits].includes(tagged))
    throw staleTag(tag, tagged, head);
  const ignored = ignoredPaths(root, bump.files);
  requireBumped(version, ownSlots(subjects).filter(({ source }) => !ignored.includes(source.file)), redo(tag));
  const uncommitted = uncommittedPaths(root, bump.files);
  if (uncommitted.length > 0) {
    throw new DeployError(`Tag ${tag} lacks the uncommitted changes to these manifests: ${uncommitted.join(", ")}.
${redo(tag)}`);
  }
  const untagged = refs.commits.has(`refs/tags/${tag}`) ? [] : findUntaggedBumps(context, tagged);
  if (untagged.length > 0) {
    throw new DeployError(`Tag ${tag} lacks the change to ${version} in these files: ${untagged.join(", ")}.
` + `Delete it with \`git tag -d ${tag}\`, then run --commit, with --include FILE for each that is not committed.`);
  }
}

// src/execute/root-changes.ts
function hasRootChanged({ configs, series }, since, released) {
  const { root, plugins } = configs;
  const releases = plugins.flatMap((plugin) => pluginSeries(series, plugin)?.tags ?? []);
  const isRoots = (path) => !plugins.some((plugin) => isInPlugin(path, plugin)) && !(isMarketplace(path) || CHANGELOG.test(path) || released.includes(path));
  return readCommits(root, since, []).some(({ id, files }) => files.some(isRoots) && !releases.some(({ commit }) => commit.startsWith(id)));
}
function warnOfRoot(project, subjects, released) {
  const { collection, configs, hasOwnSkills } = project;
  const { entries, manifests } = configs.top;
  const hasOwnRelease = hasOwnSkills || entries.length + manifests.length + collection.tags.length > 0;
  if (!hasOwnRelease || subjects.some(({ plugin }) => !plugin))
    return [];
  const baseline = findBaseline(project, collection, lastRelease(configs.root, collection.tags));
  if (baseline && !hasRootChanged(project, baseline.commit, released))
    return [];
  const state = baseline ? `has changed since ${nameBaseline(baseline)}` : "has never been released";
  return [
    `The root ${state}, and keeps its version. To release it too, add \`--plugin .\`, or run that alone afterwards.`
  ];
}

// src/execute/plan.ts
var messageFor = ({ request, tags }) => request.message ?? `Release ${tags.join(", ")}`;
function checkTag(context, tag) {
  const { request, root, head, remote, refs, bump, versionCommits } = context;
  const { version, step, dryRun, namesPush } = request;
  const local = commitOf(root, `refs/tags/${tag}`);
  const published = refs.commits.get(`refs/tags/${tag}`);
  const isWaiting = local !== undefined && [head, ...versionCommits].includes(local) && !published && bump.slots.every(({ current }) => current === version);
  const isTagged = step === "push" && (!dryRun || isWaiting || namesPush && local !== undefined);
  if (remote && published && published !== local)
    throw remoteTagConflict(tag, published, remote.name);
  if (isTagged)
    requireTaggedRelease(context, tag);
  else if (local)
    throw localTagConflict(tag, version, local);
  return isTagged;
}
function planCommit(context, edits) {
  const { request, root, bump, included } = context;
  if (!request.dryRun)
    requireBumped(request.version, bump.slots, `Run ${request.version} --bump-only first.`);
  const edited = edits.map(({ file }) => file);
  const paths = pathsToCommit(root, [...bump.files, ...included], edited);
  return { commands: commitCommands(root, paths, messageFor(context), edited), warnings: warnOfOmissions(root, paths) };
}
function planTags({ request, root, tags, subjects, head, versionCommits: [commit] }) {
  const { version } = request;
  const committed = ownSlots(subjects).map((slot) => ({ ...slot, current: slot.committed }));
  requireBumped(version, committed, "Wait for the pull request to be merged, then pull and run --tag again.");
  return tagCommands(root, tags, commit === head ? undefined : commit);
}
function requireRemote({ remote }) {
  if (!remote)
    throw new DeployError(`There is no remote to push to. ${ADD_REMOTE}`);
  return remote;
}
function planProposal(context, commit, notes) {
  const { request, root, head, refs, tags } = context;
  const remote = requireRemote(context);
  const branch = releaseBranchFor(tags[0] ?? "");
  const isOnBranch = context.branch === branch;
  const from = isOnBranch ? releaseBranches(root).find((name) => commitOf(root, `refs/heads/${name}`)) : context.branch;
  const base = remoteBranchOf(root, remote, requireReleaseBranch(root, from));
  if (commit.length === 0 && remoteHolds(root, remote, base, refs, head, false)) {
    throw new DeployError(`There is nothing to merge into ${base}. Run ${request.version} --tag, then --push, which pushes only the tag.`);
  }
  const isGithub = !(remote.hosted && isOtherForge(remote.hosted));
  const title = messageFor(context).split(`
`, 1).join();
  return {
    proposal: { remote, branch, base, title, notes, opens: isGithub && !request.skipDeploy },
    local: [...isOnBranch ? [] : [["git", "switch", "-c", branch]], ...commit]
  };
}
function planPublication(context, commit, edits, attachments) {
  const { request, root, head, refs, tags } = context;
  const remote = requireRemote(context);
  const branch = requireReleaseBranch(root, context.branch);
  const remoteBranch = remoteBranchOf(root, remote, branch);
  const isHeld = commit !== undefined && remoteHolds(root, remote, remoteBranch, refs, commit, !request.dryRun);
  if (commit && commit !== head && !isHeld)
    throw staleTag(tags[0] ?? "", commit, head);
  const surfaces = detectSurfaces(root, remote, edits.map(({ file }) => file)).filter(({ name, detected }) => request.surfaces?.includes(name) ?? detected);
  const hasGithub = !request.skipDeploy && surfaces.some(({ name, detected }) => name === "github" && detected);
  return {
    push: { remote, branch, remoteBranch, tags, movesBranch: !isHeld },
    isPushed: isHeld && tags.every((tag) => refs.commits.get(`refs/tags/${tag}`) === commit),
    surfaces,
    releases: hasGithub ? tags.map((tag) => ({ tag, version: request.version, hosted: remote.hosted, ...attachments })) : []
  };
}
function checkAssets(assets, { dryRun, step, skipDeploy }) {
  const missing = assets.filter(({ size }) => size === undefined).map(({ argument }) => `"${argument}"`);
  if (missing.length === 0 || step !== "push" || skipDeploy)
    return [];
  const message = `--asset: ${missing.join(", ")} does not exist or is not a readable file. Build it before --push.`;
  if (!dryRun)
    throw new DeployError(message);
  return [message];
}
function listWarnings2(context, publication) {
  const { request, root, head, remote, refs, bump, tags, included } = context;
  const tip = publication?.push.movesBranch && refs.commits.get(`refs/heads/${publication.push.remoteBranch}`);
  const isBehind = request.dryRun && tip && !isAncestor(root, tip, head);
  const hasUnusedAssets = publication?.releases.length === 0 && !request.skipDeploy && request.assets.length > 0;
  return [
    ...warnOfRoot(context.project, context.subjects, bump.files),
    ...ignoredPaths(root, [...bump.files, ...included]).map((file) => `${file} is ignored by git, so the release will not hold it.`),
    ...refs.failure ? [`${remote?.name} could not be asked whether it has ${tags.join(", ")}: ${refs.failure}`] : [],
    ...isBehind ? [`${remote?.name}/${publication.push.remoteBranch} has commits that HEAD lacks. Pull before releasing.`] : [],
    ...hasUnusedAssets ? ["--asset has no effect without the github surface."] : [],
    ...request.step === "push" && !remote ? [`There is no remote, so --push would fail. ${ADD_REMOTE}`] : []
  ];
}
function makePlan(request, cwd) {
  const { version, step, dryRun } = request;
  const notes = request.notesFile === undefined ? undefined : checkNotes(cwd, request.notesFile);
  const assets = describeAssets(cwd, request.assets);
  const assetWarnings = checkAssets(assets, request);
  const context = readContext(request, cwd);
  const { root, head, branch, remote, bump, tags } = context;
  if (step !== "bump-only" && step !== "pull-request")
    requireReleaseBranch(root, branch);
  refuseDowngrade(root, version, context.subjects, bump.slots);
  const isTagged = tags.map((tag) => checkTag(context, tag)).every(Boolean);
  const isBumping = !isTagged && step !== "tag";
  const edits = isBumping && (dryRun || step === "bump-only") ? bump.edits : [];
  const commit = isBumping && step !== "bump-only" ? planCommit(context, edits) : undefined;
  const proposed = step === "pull-request" ? planProposal(context, commit?.commands ?? [], notes) : undefined;
  const tagging = step === "tag" ? planTags(context) : commit ? tagCommands(root, tags) : [];
  const local = proposed?.local ?? [...commit?.commands ?? [], ...tagging];
  const released = isTagged ? commitOf(root, `refs/tags/${tags[0]}`) : commit?.commands.length ? undefined : head;
  const publication = step === "push" && (remote || !dryRun) ? planPublication(context, released, edits, { notes, assets }) : undefined;
  const warnings = [...assetWarnings, ...commit?.warnings ?? [], ...listWarnings2(context, publication)];
  const isNamed = request.plugins.length > 0 || context.subjects.some(({ plugin }) => plugin);
  const pluginFlags = isNamed ? context.subjects.map(({ plugin }) => `--plugin ${plugin?.names[0] ?? "."}`) : [];
  return { root, tags, pluginFlags, bump, edits, local, publication, proposal: proposed?.proposal, warnings };
}

// src/execute/request.ts
var STEPS = ["bump-only", "commit", "push", "pull-request", "tag"];
var OPTIONS = {
  ...SKILLS_DIR_OPTION,
  surfaces: { type: "string", multiple: true },
  "dry-run": { type: "boolean" },
  "bump-only": { type: "boolean" },
  commit: { type: "boolean" },
  push: { type: "boolean" },
  "pull-request": { type: "boolean" },
  tag: { type: "boolean" },
  "bump-in": { type: "string", multiple: true },
  "no-new-manifests": { type: "boolean" },
  include: { type: "string", multiple: true },
  message: { type: "string", short: "m" },
  "skip-deploy": { type: "boolean" },
  "notes-file": { type: "string" },
  asset: { type: "string", multiple: true },
  plugin: { type: "string", multiple: true },
  remote: { type: "string" }
};
function splitLists(values) {
  return unique(values.flatMap((value) => value.split(/[,\s]+/)).filter(Boolean));
}
function parseVersion(value) {
  if (value === undefined)
    throw usageError("Give the version to release, such as 1.2.0.");
  const bare = value.trim().replace(/^[v=]/i, "");
  const hint = isVersion(bare) ? ` (did you mean "${bare}"?)` : "";
  if (bare === value && hint)
    return value;
  throw usageError(`"${value}" is not a valid version${hint}. Write MAJOR.MINOR.PATCH with no leading zeros: 1.2.0, or 1.2.0-rc.1.`);
}
function parseSurfaces(values) {
  const allowed = `Allowed: ${SURFACES.join(", ")}.`;
  const names = splitLists(values);
  if (names.length === 0)
    throw usageError(`--surfaces names no surface. ${allowed}`);
  return names.map((name) => {
    const surface = SURFACES.find((known) => known === name);
    if (!surface)
      throw usageError(`--surfaces: unknown surface "${name}"${didYouMean(name, SURFACES)}. ${allowed}`);
    return surface;
  });
}
function parseRequest(args) {
  const { values, positionals } = parseCommandLine(args, OPTIONS, 1);
  const version = parseVersion(positionals[0]);
  const dryRun = values["dry-run"] ?? false;
  const [named, another] = STEPS.filter((step) => values[step]);
  if (another)
    throw usageError(`--${named} and --${another} are separate steps. Run them one after the other.`);
  if (!named && !dryRun)
    throw usageError("Choose one of --dry-run, --bump-only, --commit, --push, --pull-request and --tag.");
  const step = named ?? "push";
  if (values["skip-deploy"] && step !== "push" && step !== "pull-request") {
    throw usageError("--skip-deploy goes with --push, --pull-request or --dry-run.");
  }
  if (values.message?.trim() === "")
    throw usageError("--message is empty.");
  return {
    version,
    step,
    dryRun,
    namesPush: named === "push",
    skipDeploy: values["skip-deploy"] ?? false,
    surfaces: values.surfaces && parseSurfaces(values.surfaces),
    plugins: splitLists(values.plugin ?? []),
    bumpIn: values["bump-in"] ?? [],
    createsManifests: !values["no-new-manifests"],
    include: values.include ?? [],
    message: values.message,
    json: values.json ?? false,
    full: values.full ?? false,
    notesFile: values["notes-file"],
    assets: unique(values.asset ?? []),
    remote: values.remote,
    skillsDir: values["skills-dir"]
  };
}

// src/execute/execute.ts
var HELP2 = `Usage: node deploy-execute.mjs VERSION (--dry-run | --bump-only | --commit | --push) [options]

Releases the repository of the current folder as VERSION (1.2.0, 2.0.0-rc.1), one step a run.
The tag has the form of the repository's earlier ones; the first is vVERSION.

Steps, in order:
  --dry-run           Show each file's diff and each git and gh command. Changes nothing.
                      With one of the steps below, show the plan up to that step.
  --bump-only         Write VERSION to every file that keeps the version, whichever surfaces are
                      selected, and create a missing plugin.json. Writes all the files or none,
                      and names the files that still have the old version.
  --commit            Commit those files and an edited changelog, and tag. With nothing to commit,
                      tag HEAD.
  --push              Push the branch and that tag atomically, then create the GitHub release.
                      After a failure, run it again to finish what is left.

For a protected branch, in place of --commit:
  --pull-request      Commit on a new branch, push it and open a pull request. Makes no tag.
  --tag               After the merge and a pull: tag the commit that brought VERSION. Then --push.

Options:
  --plugin NAME       Release this plugin, with its own tag, and leave the root's version alone.
                      Repeatable. A dot stands for the root.
  --bump-in FILE      Also replace the old version in this file. Repeatable.
  --no-new-manifests  Create no missing plugin.json.
  --include FILE      Also commit this file or folder. Repeatable.
  -m, --message TEXT  The commit message (default: "Release TAG").
  --surfaces LIST     Any of github,claude-code,vscode,copilot-cli (default: all detected).
  --notes-file FILE   The GitHub release's notes (default: GitHub generates them).
  --asset FILE        Attach a file to the GitHub release; FILE#LABEL labels it. Repeatable.
  --skip-deploy       Only push: create no GitHub release, and open no pull request.
  --remote NAME       Push here (default: where \`git push\` goes, else origin).
  --skills-dir DIR    The folder of skills, for a new plugin.json.
  --full              Print every diff and list whole. Without it, the text stays under 8 KB.
  --json              Print one JSON object instead of text, with every diff and list whole.
  -h, --help          Print this help.

Example:
  node deploy-execute.mjs 1.2.0 --surfaces github,claude-code --notes-file ../notes.md --dry-run

Exit codes: 0 done, 1 refused or failed, 2 bad usage.`;
function run3(args, cwd) {
  const request = parseRequest(args);
  const plan = makePlan(request, cwd);
  if (request.dryRun)
    return reportDryRun(request, plan);
  if (plan.publication)
    return reportPush(request, plan, publish(plan.publication, plan.root, cwd, request.skipDeploy));
  if (request.step === "bump-only") {
    writeAll(plan.root, plan.edits);
    return reportBump(request, plan);
  }
  runLocalCommands(plan.root, plan.local, request.step);
  if (plan.proposal)
    return reportProposal(request, plan, plan.proposal, propose(plan.proposal, plan.root, cwd));
  return reportCommit(request, plan);
}
var execute = { help: HELP2, run: run3 };
// src/preflight/preflight.ts
import { realpathSync as realpathSync3 } from "node:fs";

// src/preflight/check.ts
function ok(check, message) {
  return { check, status: "ok", message };
}
function warning(check, message, mend) {
  return { check, status: "warning", message, mend };
}
function blocker(check, message, mend) {
  return { check, status: "blocker", message, mend };
}

// src/preflight/check-git.ts
function checkBranch(root, branch) {
  const allowed = releaseBranches(root);
  if (branch && allowed.includes(branch))
    return ok("branch", `on ${branch}`);
  const where = branch ? `on branch ${branch}` : "HEAD is detached";
  return blocker("branch", `${where}, not on ${allowed.join(" or ")}`, `Merge the work, then \`git switch\` to ${allowed.join(" or ")}.`);
}
function checkClean(root) {
  const paths = uncommittedPaths(root);
  if (paths.length === 0)
    return ok("clean", "no uncommitted changes");
  const message = `${count(paths.length, "uncommitted change")}: ${listSome(paths)}`;
  if (paths.every((path) => CHANGELOG.test(path))) {
    return warning("clean", message, "Nothing to do if it is this release's changelog, which joins the release commit.");
  }
  return blocker("clean", message, "Commit them, ignore them, or set them aside with `git stash -u`.");
}
function checkHistory(root) {
  if (!commitOf(root, "HEAD"))
    return [blocker("history", "there are no commits yet", "Commit the skills.")];
  if (!isShallow(root))
    return [];
  const message = "this is a shallow clone, so commits and release tags may be missing";
  return [warning("history", message, "Run `git fetch --unshallow --tags`.")];
}
function checkRemote(root, remote) {
  if (!remote)
    return warning("remote", "there is no remote to push to", ADD_REMOTE);
  const message = `releases go to ${remote.name} (${hideCredentials(remote.pushUrl)})`;
  if (remote.name === "origin" || !fields(ask(root, "remote"), `
`).includes("origin"))
    return ok("remote", message);
  const mend = "If that is wrong, pass `--remote origin` to deploy-execute.";
  return warning("remote", `${message}, as \`git push\` would, and not to origin`, mend);
}
function checkBehind(root, { remote, branch }, refs) {
  const name = `${remote}/${branch}`;
  const tip = refs.failure ? commitOf(root, `refs/remotes/${name}`) : refs.commits.get(`refs/heads/${branch}`);
  if (tip && !isAncestor(root, tip, "HEAD")) {
    const behind = ask(root, "rev-list", "--count", `HEAD..${tip}`);
    const amount = behind ? count(Number(behind), "commit") : "commits that are not fetched yet";
    return blocker("upstream", `behind ${name} by ${amount}`, `Run \`git pull --rebase ${remote} ${branch}\`.`);
  }
  if (refs.failure) {
    const message = `${remote} could not be reached, so only the last fetch was compared (${refs.failure})`;
    return warning("upstream", message, "Check the network and your access, then run this again.");
  }
  return ok("upstream", tip ? `not behind ${name}` : `${name} does not exist yet; the release will create it`);
}
function checkUnfetchedTags(root, remote, refs) {
  const local = new Set(fields(ask(root, "for-each-ref", "--format=%(refname)", "refs/tags"), `
`));
  const unfetched = [...refs.commits.keys()].filter((ref) => !local.has(ref) && ref.startsWith("refs/tags/") && parseTag(ref.replace("refs/tags/", ""))).map((ref) => ref.replace("refs/tags/", ""));
  if (unfetched.length === 0)
    return [];
  const message = `${remote} has release tags that this clone lacks: ${listSome(unfetched)}`;
  return [warning("tags", message, `Run \`git fetch --tags ${remote}\`, or the analysis may start too early.`)];
}
function checkUpstream(root, branch, remote) {
  if (!branch || !remote)
    return [];
  const upstream = findUpstream(root, branch) ?? { remote: remote.name, branch };
  const refs = listRemoteRefs(root, upstream.remote);
  return [checkBehind(root, upstream, refs), ...checkUnfetchedTags(root, upstream.remote, refs)];
}
function checkGit(root, branch, remote) {
  return [
    checkBranch(root, branch),
    checkClean(root),
    ...checkHistory(root),
    checkRemote(root, remote),
    ...checkUpstream(root, branch, remote)
  ];
}

// src/preflight/check-versions.ts
var import_gt4 = __toESM(require_gt(), 1);
function checkSlot({ label, current, isMirror }, { lead, slots }) {
  const shown = JSON.stringify(current);
  if (isMirror) {
    if (!lead || declaredVersions(slots).some(({ version }) => version === current))
      return [];
    return [
      warning("versions", `${label} has ${shown}, unlike ${lead.label}`, "Nothing to do: the bump brings it in line.")
    ];
  }
  if (isVersion(current))
    return [];
  return [blocker("versions", `${label} has version ${shown}, which is malformed`, 'Write it as "1.2.3".')];
}
function checkApart({ label, current, source }) {
  const mend = `If it should have the release's version, pass \`--bump-in ${source.path}\` to deploy-execute.`;
  return warning("versions", `${label} has a version of its own, ${current}, and is left alone`, mend);
}
function checkUnversioned({ parts, lead }) {
  return parts.flatMap(({ manifests, slots }) => lead && slots.length === 0 ? manifests.filter(({ path }) => isPrimary(path)) : []).map(({ path }) => warning("versions", `${path} has no version`, "Nothing to do: none is added, so its users update at each commit."));
}
function checkAhead({ configs, history }, { lead, prefix }, version, last) {
  const message = `the manifests have ${version}, but the last release tag is ${last.name}`;
  const finish = `inish releasing ${prefix}${version} with \`deploy-execute.mjs ${version} --commit\``;
  const commit = lead?.committed === version ? history(lead)?.commit : "HEAD";
  const isUnpushed = commit && commitOf(configs.root, "@{upstream}") && !isAncestor(configs.root, commit, "@{upstream}");
  if (isUnpushed)
    return blocker("versions", `version mismatch: ${message}`, `F${finish}, then \`--push\`.`);
  return warning("versions", message, `Release a higher version, or f${finish} (\`--tag\` after a pull request).`);
}
function checkBehind2({ tags }, version, last) {
  const message = `the manifests have ${version}, but the last release tag is ${last.name}`;
  const missed = releasedTags(tags).filter((tag) => import_gt4.default(tag.version, version)).length;
  if (missed > 1)
    return warning("versions", message, "Nothing to do: the bump brings them in line, and plugin users get the update.");
  return blocker("versions", `version mismatch: ${message}`, `Set the manifests to ${last.version} and commit.`);
}
function checkAgainstTags(project, subject, version, last) {
  const same = unique(subject.slots.filter(({ current }) => current === version).map(({ source }) => source.file));
  const where = `${version} in ${count(same.length, "file")} (${listSome(same, 12)})`;
  if (!last)
    return ok("versions", `${where}; no release tag yet`);
  if (version === last.version)
    return ok("versions", `${where} and in tag ${last.name}`);
  if (import_gt4.default(last.version, version))
    return checkBehind2(subject, version, last);
  const own = subject.tags.find((tag) => tag.version === version);
  if (!own)
    return checkAhead(project, subject, version, last);
  return ok("versions", `${where} and in tag ${own.name}, ${own.isMerged ? `a prerelease after ${last.name}` : "which is not in this branch's history"}`);
}
function describeMismatch(slots) {
  const groups = [...groupBy(declaredVersions(slots), ({ version }) => version)];
  const places = groups.map(([version, same]) => `${version} in ${listSome(same.map(({ label }) => label), 6)}`);
  return groups.length > 1 ? `version mismatch: ${places.join("; ")}` : undefined;
}
function checkOneVersion(project, subject) {
  const last = lastRelease(project.configs.root, subject.tags);
  const top = highest(declaredVersions(subject.slots));
  if (!top)
    return ok("versions", `no file keeps a version, and none is added; last release tag: ${last?.name ?? "none"}`);
  const mismatch = describeMismatch(subject.slots);
  if (!mismatch)
    return checkAgainstTags(project, subject, top.version, last);
  const target = last && !import_gt4.default(top.version, last.version) ? `${last.version}, as in the last release tag ${last.name},` : `${top.version}, the highest,`;
  return blocker("versions", mismatch, `Set them all to ${target} and commit.`);
}
function checkCatalogueVersions({ configs }, { plugin, tags, lead }) {
  const released = releasedTags(tags);
  const tagged = !plugin && released.length > 1 ? highest(released)?.version : undefined;
  const version = lead?.field === CATALOGUE_FIELD ? lead.current : tagged;
  return configs.marketplaces.filter(({ text }) => version !== undefined && CATALOGUE_FIELD.read(text) === version).map(({ path }) => warning("versions", `${path} has the last release's version as its metadata.version, which a bump leaves alone`, `To move it too, pass \`--bump-in ${path}\` to deploy-execute.`));
}
function checkVersions(project, subject) {
  return [
    ...subject.slots.flatMap((slot) => checkSlot(slot, subject)),
    checkOneVersion(project, subject),
    ...checkUnversioned(subject),
    ...checkCatalogueVersions(project, subject),
    ...subject.apart.map(checkApart),
    ...subject.declared.missing.map((place) => warning("versions", `${VERSION_BUMP} lists ${place}, where there is no version`, "Correct the list, or add the version."))
  ];
}

// src/preflight/check-manifests.ts
function checkNewManifests(project) {
  const source = manifestSource(project.configs);
  const { top } = project.configs;
  const mend = source ? `Nothing to do: the bump creates it from ${source.path}, unless it is given --no-new-manifests.` : 'To release a plugin, create it with at least a "name".';
  return source || top.entries.length + top.manifests.length === 0 ? missingManifests(project).map((path) => warning("manifests", `${path} is missing`, mend)) : [];
}
function checkOtherPlugins(project, subject) {
  const leftAlone = listLeftAlone(project, [subject]);
  const faults = project.configs.plugins.flatMap((plugin) => {
    const isReleased = subject.parts.includes(plugin);
    const report = isReleased || !subject.plugin && plugin.entries.length > 0 ? blocker : warning;
    const mismatch = !isReleased && plugin.entries.length > 0 && describeMismatch(plugin.slots);
    return [
      ...plugin.faults.map((fault) => report("plugins", fault, "Correct the file, or it is published as it is.")),
      ...mismatch ? [
        warning("plugins", `${plugin.names[0]}: ${mismatch}`, "Set them to the highest. Claude Code goes by plugin.json.")
      ] : []
    ];
  });
  if (!subject.needsPlugin) {
    const shown = listSome(leftAlone, subject.plugin ? 2 : 8);
    return [...shown ? [ok("plugins", `left alone: ${shown}`)] : [], ...faults];
  }
  const { message, mend } = describeCatalogue(project);
  return [warning("plugins", message, mend), ...faults];
}
function checkPins({ configs }) {
  return configs.pinned.filter(({ origin }) => origin?.sha).map(({ name, manifest }) => warning("plugins", `${manifest.path} pins ${name} to a commit, which a release cannot move`, "Drop its `sha`, or set it after the release."));
}
function checkMetadataVersions({ marketplaces }) {
  const [first, second] = marketplaces.filter(({ path }) => isPrimary(path));
  if (!first || !second)
    return [];
  const versions = [first, second].map(({ text }) => JSON.stringify(CATALOGUE_FIELD.read(text)));
  if (versions[0] === versions[1])
    return [ok("marketplaces", "metadata.version is the same in both files")];
  const report = versions.every(Boolean) ? blocker : warning;
  const places = `${versions[0] ?? "none"} in ${first.path}, ${versions[1] ?? "none"} in ${second.path}`;
  const mend = "Give both the same value and commit. It versions the catalogue, so a release leaves it as it is.";
  return [report("marketplaces", `metadata.version differs: ${places}`, mend)];
}
function checkManifests(project, subject) {
  return [
    ...project.configs.reader.faults.map((fault) => blocker("manifests", fault, "Correct the file and commit it.")),
    ...subject.plugin ? [] : checkNewManifests(project),
    ...checkOtherPlugins(project, subject),
    ...checkPins(project),
    ...subject.needsPlugin ? [] : checkVersions(project, subject),
    ...checkMetadataVersions(project.configs)
  ];
}

// src/preflight/check-skills.ts
import { posix as posix17 } from "node:path";
function checkFrontmatter({ folder, faults, doubts }, isReleased) {
  const file = posix17.join(folder, SKILL_FILE);
  return [
    ...faults.map(({ problem, mend }) => (isReleased ? blocker : warning)("skills", `${file}: ${problem}`, mend)),
    ...doubts.map(({ problem, mend }) => warning("skills", `${file}: ${problem}`, mend))
  ];
}
function checkNames(skills) {
  return [...groupBy(skills, ({ name, owner }) => `${owner}:${name}`).values()].filter((same) => same.length > 1).map((same) => {
    const files = same.map(({ folder }) => posix17.join(folder, SKILL_FILE)).join(" and ");
    return warning("skills", `${files} share the name "${same[0]?.name}"`, "Rename one, or only one will be installed.");
  });
}
function summarize2({ configs, offered, skillsDir = SKILLS }, { plugin }, skills) {
  if (skills.length > 0)
    return ok("skills", `${count(skills.length, "skill")}: ${listSome(skills.map(({ name }) => name), 20)}`);
  const { top, tree } = configs;
  const hasOtherParts = COMPONENTS.filter((key) => key !== "skills").some((key) => top.manifests.some(({ data }) => key in data || tree.isFolder(key)));
  if (plugin || offered.length > 0 || hasOtherParts)
    return ok("skills", "none");
  return blocker("skills", `no skills found: there is no ${SKILL_FILE} at the root, in a folder of ${skillsDir}/ or where the manifests say`, `Add ${skillsDir}/NAME/${SKILL_FILE}, or name the folder of skills with --skills-dir.`);
}
function checkSkills(project, subject) {
  const { root, tree } = project.configs;
  const found = findSkills(tree, subject.skills);
  const skills = found.skills.map(({ folder, owner }) => ({ ...readSkill(root, folder), owner }));
  const isReleased = ({ folder }) => subject.plugin !== undefined || !project.independent.some((plugin) => isInPlugin(folder, plugin));
  const checks = [
    summarize2(project, subject, skills),
    ...skills.flatMap((skill) => checkFrontmatter(skill, isReleased(skill))),
    ...checkNames(skills),
    ...findEmptyFolders(tree, found.places, skills.map(({ folder }) => folder)).map((folder) => warning("skills", `${folder} has no ${SKILL_FILE}`, "If it is a skill, add that file, spelled exactly so.")),
    ...found.places.filter(({ folder, namedBy }) => namedBy && !tree.isFolder(folder)).map(({ folder, namedBy }) => warning("skills", `${namedBy} lists ${folder}, which is not a folder`, "Correct the path, or remove it."))
  ];
  return { skills: skills.map(({ name, folder }) => ({ name, folder })), checks };
}

// src/preflight/check-tools.ts
var AUTH_TIMEOUT_MS = 1e4;
function checkLogin(root, remote) {
  const named = process.env.GH_REPO;
  const host = remote?.hosted?.host ?? (named && ghHost(named));
  if (!host && named) {
    const message = `GH_REPO is ${hideCredentials(named)}, which names no repository`;
    return warning("tools", message, "Write it as OWNER/NAME, or leave github out of --surfaces.");
  }
  if (!host) {
    const message = "gh is installed, but the remote has no GitHub address to tell it the repository";
    return warning("tools", message, "Set GH_REPO=OWNER/NAME, or leave github out of --surfaces.");
  }
  const status = run(["gh", "auth", "status", "--hostname", host], root, { timeout: AUTH_TIMEOUT_MS });
  if (status.ok)
    return ok("tools", `gh is installed and logged in to ${host}`);
  const mend = `Run \`gh auth login --hostname ${host}\`, or leave github out of --surfaces.`;
  return warning("tools", `gh could not confirm a login to ${host}`, mend);
}
function checkProtection(root, remote, branch) {
  if (!remote?.hosted || !branch)
    return [];
  const { host, path } = remote.hosted;
  const name = remoteBranchOf(root, remote, branch);
  const answer = run(["gh", "api", `repos/${path}/branches/${encodeURIComponent(name)}`, "--hostname", host], root, {
    timeout: AUTH_TIMEOUT_MS
  });
  if (tryObject(answer.stdout)?.protected !== true)
    return [];
  return [
    warning("branch", `${name} is protected on ${host}`, "Unless you may push to it, release with --pull-request in place of --commit.")
  ];
}
function checkTools(root, remote, branch, detected) {
  const needsGh = detected.some((surface) => surface.name === "github" && surface.detected);
  const hasGh = needsGh && run(["gh", "--version"], root).ok;
  const surfaces = detected.map((surface) => {
    const isRuledOut = surface.name === "github" && needsGh && !hasGh;
    return isRuledOut ? { ...surface, available: false, detail: "gh is not installed" } : { ...surface, available: surface.detected };
  });
  const checks = [];
  if (hasGh)
    checks.push(checkLogin(root, remote));
  else if (needsGh)
    checks.push(warning("tools", "gh is not installed, which rules out the github surface", INSTALL_GH));
  if (checks[0]?.status === "ok")
    checks.push(...checkProtection(root, remote, branch));
  const names = surfaces.filter(({ available }) => available).map(({ name }) => name);
  checks.push(names.length > 0 ? ok("surfaces", names.join(", ")) : blocker("surfaces", "there is no surface to release to", "Add a GitHub remote and gh, a .claude-plugin/plugin.json or a package.json."));
  return { surfaces, checks };
}

// src/preflight/preflight-report.ts
var LIMITS2 = [Infinity, 5, 3, 2, 1];
function formatCheck({ check, status, message, mend }) {
  const label = status === "ok" ? status : status.toUpperCase();
  return `${label.padEnd(8)} ${check}: ${message}${mend ? `
${" ".repeat(8)} Mend: ${mend}` : ""}`;
}
function formatSurface({ name, detected, available, detail }) {
  const absence = detected ? "ruled out" : "not detected";
  return `${name.padEnd(12)} ${available ? "available" : absence} (${detail})`;
}
function formatVerdict(checks) {
  const total = (wanted) => checks.filter(({ status }) => status === wanted).length;
  const warnings = count(total("warning"), "warning");
  if (total("blocker") === 0)
    return `Preflight passed, with ${warnings}.`;
  return `Preflight failed: ${count(total("blocker"), "blocker")}, ${warnings}.`;
}
function reportPreflight(checks, skills, surfaces, form) {
  const kinds = [...groupBy(checks, ({ check, status }) => `${check} ${status}`).values()];
  const render = (limit) => {
    const kept = new Set(kinds.flatMap((alike) => alike.slice(0, limit)));
    const shown = checks.filter((check) => kept.has(check));
    const omitted = { checks: checks.length - shown.length, skills: 0 };
    return {
      ok: checks.every(({ status }) => status !== "blocker"),
      text: paragraphs([...shown.map(formatCheck), ...andMore(omitted.checks)].join(`
`), section("Surfaces", surfaces.map(formatSurface)), omitted.checks > 0 ? CUT_NOTICE : "", formatVerdict(checks)),
      data: { checks: shown, skills, surfaces, omitted }
    };
  };
  return wantsWhole(form) ? render(Infinity) : fitOutput(LIMITS2, render);
}

// src/preflight/preflight.ts
var HELP3 = `Usage: node deploy-preflight.mjs [--plugin NAME] [--skills-dir DIR] [--full] [--json]

Checks that the repository of the current folder is ready for a release, and reports every
problem with its mend. Changes nothing.

It checks the branch, the work tree, the upstream, each skill's frontmatter, the manifests and
their versions, the surfaces and their tools.

  --plugin NAME     Check this plugin's skills, version and tags instead of the collection's.
  --skills-dir DIR  The folder of skills (default: where the manifests say, and skills).
  --full            Print every finding. Without it, the text stays under 8 KB.
  --json            Print one JSON object instead of text, with every list whole.
  -h, --help        Print this help.

Exit codes: 0 ready (warnings allowed), 1 blocked, 2 bad usage.`;
function attempt(check, checks, step) {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DeployError))
      throw error;
    const lines = error.message.split(`
`);
    checks.push(blocker(check, lines.slice(0, -1).join(" "), lines.at(-1) ?? ""));
    return;
  }
}
function run4(args, cwd) {
  const { values } = parseCommandLine(args, { ...SKILLS_DIR_OPTION, ...PLUGIN_OPTION });
  const checks = [];
  const repository = attempt("repository", checks, () => findRoot(cwd));
  const root = repository ?? realpathSync3.native(cwd);
  const branch = currentBranch(root);
  const remote = findRemote(root, branch);
  if (repository)
    checks.push(ok("repository", root), ...checkGit(root, branch, remote));
  const skillsDir = attempt("skills", checks, () => resolveSkillsDir(root, cwd, values["skills-dir"]));
  const project = readProject(root, skillsDir);
  const subject = attempt("plugins", checks, () => chooseSubject(project, values.plugin));
  const found = subject && checkSkills(project, subject);
  const tools = checkTools(root, remote, branch, detectSurfaces(root, remote));
  checks.push(...found?.checks ?? [], ...subject ? checkManifests(project, subject) : [], ...tools.checks);
  return reportPreflight(checks, found?.skills ?? [], tools.surfaces, values);
}
var preflight = { help: HELP3, run: run4 };
export {
  analyze,
  execute,
  main,
  preflight
};

// Licences of the libraries bundled above

// diff 9.0.0 (BSD-3-Clause)
//
// BSD 3-Clause License
//
// Copyright (c) 2009-2015, Kevin Decker <kpdecker@gmail.com>
// All rights reserved.
//
// Redistribution and use in source and binary forms, with or without
// modification, are permitted provided that the following conditions are met:
//
// 1. Redistributions of source code must retain the above copyright notice, this
//    list of conditions and the following disclaimer.
//
// 2. Redistributions in binary form must reproduce the above copyright notice,
//    this list of conditions and the following disclaimer in the documentation
//    and/or other materials provided with the distribution.
//
// 3. Neither the name of the copyright holder nor the names of its
//    contributors may be used to endorse or promote products derived from
//    this software without specific prior written permission.
//
// THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
// AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
// IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
// DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
// FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
// DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
// SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
// CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
// OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
// OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

// fastest-levenshtein 1.0.16 (MIT)
//
// MIT License
//
// Copyright (c) 2020 Kasper Unn Weihe
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.

// jsonc-parser 3.3.1 (MIT)
//
// The MIT License (MIT)
//
// Copyright (c) Microsoft
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.

// semver 7.8.6 (ISC)
//
// The ISC License
//
// Copyright (c) Isaac Z. Schlueter and Contributors
//
// Permission to use, copy, modify, and/or distribute this software for any
// purpose with or without fee is hereby granted, provided that the above
// copyright notice and this permission notice appear in all copies.
//
// THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES
// WITH REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF
// MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR
// ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
// WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
// ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR
// IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.

// valibot 1.6.0 (MIT)
//
// MIT License
//
// Copyright (c) Fabian Hiller
//
// Permission is hereby granted, free of charge, to any person obtaining a copy of this software and associated documentation files (the "Software"), to deal in the Software without restriction, including without limitation the rights to use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

// yaml 2.9.1 (ISC)
//
// Copyright Eemeli Aro <eemeli@gmail.com>
//
// Permission to use, copy, modify, and/or distribute this software for any purpose
// with or without fee is hereby granted, provided that the above copyright notice
// and this permission notice appear in all copies.
//
// THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
// REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
// FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
// INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
// OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
// TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
// THIS SOFTWARE.
