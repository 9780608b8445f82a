#!/usr/bin/env node
// @generated from ../src by `bun skills/agent-skill-deploy/build.ts`. Do not edit.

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

// semver/functions/gt.js
var require_gt = __commonJS(function(exports, module) {
  var compare = require_compare();
  var gt = (a, b, loose) => compare(a, b, loose) > 0;
  module.exports = gt;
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

// src/common/cli.ts
var COMMON_OPTIONS = { json: { type: "boolean" }, help: { type: "boolean", short: "h" } };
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
    if (wantsJson)
      console.log(toJson({ ok: false, data: { error: messageOf(error) } }));
    console.error(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof DeployError ? error.exitCode : FAILED;
  }
}

// src/bump/write-files.ts
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname, join } from "node:path";
var stagingPath = (path) => `${path}.${process.pid}.tmp`;
function stage(path, { before, after }, undo) {
  if (before !== undefined)
    accessSync(path, constants.W_OK);
  const newFolder = mkdirSync(dirname(path), { recursive: true });
  if (newFolder)
    undo.push(() => rmSync(newFolder, { recursive: true }));
  undo.push(() => rmSync(stagingPath(path), { force: true }));
  writeFileSync(stagingPath(path), after);
  if (before !== undefined)
    chmodSync(stagingPath(path), statSync(path).mode);
}
function replace(path, { before }, undo) {
  renameSync(stagingPath(path), path);
  undo.push(() => before === undefined ? rmSync(path) : writeFileSync(path, before));
}
function readBack(path, { after }) {
  if (readFileSync(path, "utf8") !== after)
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
        phase(join(root, edit.file), edit, undo);
      } catch (error) {
        throw new DeployError(`${edit.file} could not be written: ${messageOf(error)}
${rollBack(undo)}`);
      }
    }
  }
}

// src/common/run.ts
import { spawnSync } from "node:child_process";
var READ_WITHOUT_LOCKS = { GIT_OPTIONAL_LOCKS: "0" };
function hideCredentials(text) {
  return text.replace(/(https?:\/\/)[^\s/]*@/gi, "$1");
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
  return { ok: false, missing: code === "ENOENT", stdout, reason: hideCredentials(reason) };
}
function quote(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function show(command) {
  return command.map(quote).join(" ");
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
function webUrl({ host, path }) {
  return `https://${host}/${path}`;
}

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
// @__NO_SIDE_EFFECTS__
function unknown() {
  return _standardSchema({
    kind: "schema",
    type: "unknown",
    reference: unknown,
    expects: "unknown",
    async: false,
    "~run"(dataset) {
      dataset.typed = true;
      return dataset;
    }
  });
}
function parse(schema, input, config$1) {
  const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
  if (dataset.issues)
    throw new ValiError(dataset.issues);
  return dataset.value;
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

// src/collection/surfaces.ts
import { existsSync as existsSync4 } from "node:fs";
import { join as join5 } from "node:path";

// src/collection/configs.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join4 } from "node:path";

// src/repository/versions.ts
var import_compare = __toESM(require_compare(), 1);
var import_parse = __toESM(require_parse(), 1);

// src/repository/git.ts
import { realpathSync } from "node:fs";
var INSTALL_GIT = "Install git from https://git-scm.com/downloads.";
var RELEASE_BRANCHES = ["main", "master"];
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
function isAncestor(root, commit, descendant) {
  return ask(root, "merge-base", "--is-ancestor", commit, descendant) !== undefined;
}
function literal(path) {
  return /^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path;
}
function uncommittedPaths(root, paths) {
  if (paths?.length === 0)
    return [];
  const scope = paths ? ["--untracked-files=all", "--", ...paths.map(literal)] : ["--untracked-files=normal"];
  const status = git(root, ["status", "--porcelain", "-z", "--no-renames", ...scope]);
  return fields(status).map((entry) => entry.slice("XY ".length));
}
function ignoredPaths(root, paths) {
  return fields(run(["git", "check-ignore", "-z", "--stdin"], root, { input: paths.join("\x00") }).stdout);
}

// src/repository/versions.ts
function isVersion(value) {
  return typeof value === "string" && import_parse.default(value)?.version === value.split("+")[0] && value === value.trim();
}
function isStable(version) {
  return import_parse.default(version)?.prerelease.length === 0;
}
function tagFor(version) {
  return `v${version}`;
}
function highest(items) {
  return items.toSorted((a, b) => import_compare.default(b.version, a.version))[0];
}
function listVersionTags(root) {
  const format = "--format=%(refname:lstrip=2) %(objectname) %(*objectname)";
  const tags = fields(ask(root, "for-each-ref", "--merged=HEAD", format, "refs/tags"), `
`).map((line) => {
    const [name = "", id = "", peeled] = line.split(" ");
    return { name, version: name.replace(/^v/, ""), commit: peeled || id };
  }).filter(({ version }) => isVersion(version));
  const prefixed = tags.filter(({ name }) => name.startsWith("v"));
  return prefixed.some(({ version }) => isStable(version)) ? prefixed : tags;
}
function lastRelease(root, tags) {
  const stable = tags.filter(({ version }) => isStable(version));
  if (stable.length <= 1)
    return stable[0];
  const input = stable.map(({ commit }) => `${commit}^!
`).join("");
  const nearest = new Set(fields(git(root, ["rev-list", "--stdin"], { input }), `
`));
  return highest(stable.filter(({ commit }) => nearest.has(commit))) ?? highest(stable);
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

// src/collection/json-edit.ts
var blankBom = (text) => text.replace(/^\uFEFF/, " ");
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
function properties(object, key) {
  return object.children?.filter((property) => property.children?.[0]?.value === key) ?? [];
}
function descend(node, step) {
  if (typeof step === "number")
    return node?.children?.[step];
  return node && properties(node, step).at(-1)?.children?.[1];
}
function splice(text, offset, length, replacement) {
  return text.slice(0, offset) + replacement + text.slice(offset + length);
}
function insertVersion(text, object, value) {
  const neighbour = properties(object, "name")[0] ?? object.children?.[0];
  const [key, old] = neighbour?.children ?? [];
  if (!key || !old)
    return splice(text, object.offset + 1, 0, `"version": ${value}`);
  const lead = text.slice(text.slice(0, key.offset).trimEnd().length, key.offset);
  const colon = text.slice(key.offset + key.length, old.offset);
  return splice(text, old.offset + old.length, 0, `,${lead}"version"${colon}${value}`);
}
function setVersion(text, path, version) {
  const object = path.reduce(descend, parseTree2(blankBom(text)));
  if (object?.type !== "object")
    throw new Error(`there is no object at ${JSON.stringify(path)}`);
  const value = JSON.stringify(version);
  const existing = properties(object, "version").flatMap((property) => property.children?.[1] ?? []);
  if (existing.length === 0)
    return insertVersion(text, object, value);
  return existing.reduceRight((edited, node) => splice(edited, node.offset, node.length, value), text);
}

// src/collection/manifest.ts
import { existsSync as existsSync2, lstatSync, readFileSync as readFileSync2 } from "node:fs";
import { dirname as dirname3, join as join3, resolve } from "node:path";

// src/common/text.ts
function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function indent(text, width = 2) {
  return text.replace(/^(?=.)/gm, " ".repeat(width));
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

// src/repository/paths.ts
import { existsSync, realpathSync as realpathSync2 } from "node:fs";
import { basename, dirname as dirname2, isAbsolute, join as join2, relative, sep } from "node:path";
function realPath(path) {
  if (existsSync(path))
    return realpathSync2.native(path);
  const parent = dirname2(path);
  return parent === path ? path : join2(realPath(parent), basename(path));
}
function locate(root, path) {
  const inside = relative(root, realPath(path)).split(sep).join("/");
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? undefined : inside || ".";
}

// src/collection/manifest.ts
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
  return isLinkAsText ? readThroughLinks(root, resolve(dirname3(absolute), text)) : { file, text };
}
function manifestReader(root, faults) {
  return (path) => {
    const absolute = join3(root, path);
    if (!existsSync2(absolute) && !isLink(absolute))
      return;
    try {
      const { file, text } = readThroughLinks(root, absolute);
      return { path, file, text, data: parseObject(text) };
    } catch (error) {
      const isSystemError = error instanceof Error && "code" in error;
      faults.push(`${path} ${isSystemError ? `cannot be read (${error.code})` : messageOf(error)}`);
      return;
    }
  };
}

// src/collection/marketplace.ts
import { resolve as resolve2 } from "node:path";
var MarketplaceSchema = object({
  metadata: nullish(object({ version: optional(unknown()), pluginRoot: optional(string()) })),
  plugins: array(object({
    name: string(),
    source: union([string(), looseObject({})]),
    version: optional(unknown()),
    strict: optional(unknown())
  }))
});
function sourceFolder(root, source, pluginRoot = ".") {
  if (typeof source !== "string" || /^[\w+.@-]+:/.test(source))
    return;
  const isBareName = !/^\.\.?(\/|$)/.test(source);
  return locate(root, resolve2(root, isBareName ? pluginRoot : ".", source));
}
function parseMarketplace(root, manifest, faults) {
  const parsed = safeParse(MarketplaceSchema, manifest.data);
  if (!parsed.success) {
    for (const issue of parsed.issues) {
      const fault = issue.input === undefined ? "is missing" : `is ${issue.received}, not ${issue.expected}`;
      faults.push(`${manifest.path}: ${getDotPath(issue)} ${fault}`);
    }
    return;
  }
  const { metadata, plugins } = parsed.output;
  const entries = plugins.map(({ name, source, version, strict }, index) => {
    const folder = sourceFolder(root, source, metadata?.pluginRoot);
    return { manifest, index, name, version, folder, definesParts: strict === false };
  });
  return { path: manifest.path, metadataVersion: metadata?.version, entries };
}

// src/collection/configs.ts
var PACKAGE = "package.json";
var CLAUDE_PLUGIN = ".claude-plugin/plugin.json";
var CLAUDE_MARKETPLACE = ".claude-plugin/marketplace.json";
var COPILOT_PLUGIN = ".github/plugin/plugin.json";
var COPILOT_MARKETPLACE = ".github/plugin/marketplace.json";
var LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json"];
var OTHER_COPILOT_PLUGINS = [".plugin/plugin.json", "plugin.json"];
function manifestSlot(manifest) {
  return { label: manifest.path, manifest, path: [], current: manifest.data.version };
}
function entrySlot({ manifest, index, name, version }) {
  return { label: `${manifest.path} (${name})`, manifest, path: ["plugins", index], current: version };
}
function lockfileSlots(manifest) {
  const top = { ...manifestSlot(manifest), isLockfile: true };
  const own = isObject(manifest.data.packages) ? manifest.data.packages[""] : undefined;
  if (!isObject(own))
    return [top];
  return [top, { ...top, label: `${manifest.path} (packages[""])`, path: ["packages", ""], current: own.version }];
}
function readConfigs(root) {
  const faults = [];
  const read = manifestReader(root, faults);
  const readAll = (paths) => paths.flatMap((path) => read(path) ?? []);
  const [packageJson, claudePlugin, copilotPlugin] = [PACKAGE, CLAUDE_PLUGIN, COPILOT_PLUGIN].map(read);
  const marketplaces = readAll([CLAUDE_MARKETPLACE, COPILOT_MARKETPLACE]).flatMap((manifest) => parseMarketplace(root, manifest, faults) ?? []);
  const slots = [
    ...packageJson ? [manifestSlot(packageJson), ...readAll(LOCKFILES).flatMap(lockfileSlots)] : [],
    ...[claudePlugin, copilotPlugin].flatMap((manifest) => manifest ? manifestSlot(manifest) : []),
    ...marketplaces.flatMap(({ entries }) => entries.filter(({ folder }) => folder === ".").map(entrySlot))
  ];
  const missingPlugins = [CLAUDE_PLUGIN, COPILOT_PLUGIN].filter((path) => !existsSync3(join4(root, path)));
  return { packageJson, claudePlugin, copilotPlugin, marketplaces, slots, missingPlugins, faults };
}
function declaredVersions(slots) {
  return slots.flatMap(({ label, current, isLockfile }) => !isLockfile && isVersion(current) ? { label, version: current } : []);
}

// src/collection/surfaces.ts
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
    const found = SURFACE_FILES[name].filter((path) => planned.includes(path) || existsSync4(join5(root, path)));
    const detected = found.length > 0;
    return { name, detected, detail: detected ? found.join(", ") : `no ${SURFACE_FILES[name].join(" or ")}` };
  });
}

// src/publish/release-files.ts
import { accessSync as accessSync2, constants as constants2, readFileSync as readFileSync3, statSync as statSync2 } from "node:fs";
import { basename as basename2, resolve as resolve3 } from "node:path";
var asArgument = (path) => path.startsWith("-") ? `./${path}` : path;
function sizeOf(path) {
  try {
    accessSync2(path, constants2.R_OK);
    const stats = statSync2(path);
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
  const text = decodeUtf8(readFileSync3(path));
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
  return { argument: asArgument(given), name: basename2(path), size: sizeOf(resolve3(cwd, path)) };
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

// src/publish/github-release.ts
var ExistingSchema = object({
  url: string(),
  isDraft: optional(boolean()),
  assets: nullish(array(object({ name: string(), size: optional(number()), state: optional(string()) })), [])
});
function gh({ version, hosted }, action, ...args) {
  return ["gh", "release", action, tagFor(version), ...args, ...hosted ? ["--repo", ghRepository(hosted)] : []];
}
var viewCommand = (release) => gh(release, "view", "--json", "url,isDraft,assets");
var notesFlags = ({ notes }) => notes ? ["--notes-file", notes] : [];
var prereleaseFlags = ({ version }) => isStable(version) ? [] : ["--prerelease"];
function createCommand(release) {
  return gh(release, "create", ...release.assets.map(({ argument }) => argument), ...["--title", tagFor(release.version), "--verify-tag"], ...release.notes ? notesFlags(release) : ["--generate-notes"], ...prereleaseFlags(release));
}
function releaseCommands(release) {
  return [viewCommand(release), createCommand(release)];
}
function parseExisting({ ok, stdout }) {
  try {
    return ok ? parse(ExistingSchema, JSON.parse(stdout)) : undefined;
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
  const link = release.hosted && `${webUrl(release.hosted)}/releases/tag/${encodeURIComponent(tagFor(release.version))}`;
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
function planPush(root, remote, branch, tag) {
  const upstream = findUpstream(root, branch);
  return { remote, branch, remoteBranch: upstream?.remote === remote.name ? upstream.branch : branch, tag };
}
function pushCommand({ remote, branch, remoteBranch, tag }) {
  const refs = [`refs/heads/${branch}:refs/heads/${remoteBranch}`, `refs/tags/${tag}:refs/tags/${tag}`];
  return ["git", "push", "--atomic", "--no-follow-tags", remote.name, ...refs];
}
function isPushed(root, push, refs, head, mayFetch) {
  const branchRef = `refs/heads/${push.remoteBranch}`;
  const tip = refs.commits.get(branchRef);
  if (!tip || refs.commits.get(`refs/tags/${push.tag}`) !== head)
    return false;
  if (mayFetch && !commitOf(root, tip))
    ask(root, "fetch", "--quiet", "--no-tags", push.remote.name, branchRef);
  return isAncestor(root, head, tip);
}

// src/publish/publish.ts
function publishCommands({ push, isPushed, release }) {
  return [...isPushed ? [] : [pushCommand(push)], ...release ? releaseCommands(release) : []];
}
function pushRefs({ push, isPushed }, runGit) {
  const { remote, remoteBranch, tag } = push;
  const result = isPushed ? undefined : runGit(pushCommand(push));
  if (result && !result.ok)
    return { status: "failed", detail: result.reason };
  const { hosted } = remote;
  const link = hosted && (isOtherForge(hosted) ? webUrl(hosted) : `${webUrl(hosted)}/tree/${encodeURIComponent(tag)}`);
  return {
    status: "done",
    detail: `${remoteBranch} and ${tag} ${isPushed ? "were already" : "are"} on ${remote.name}`,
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
    if (name === "github" && publication.release)
      return publishRelease(publication.release, runIn(cwd));
    return { status: "done", detail: `the push published ${detail}`, link: push.link };
  };
  return {
    push,
    surfaces: publication.surfaces.map((surface) => ({ name: surface.name, ...deploy(surface) })),
    commands
  };
}

// src/execute/commit.ts
function commitCommands(root, tag, files, aboutToChange) {
  const message = `Release ${tag}`;
  const ignored = ignoredPaths(root, files);
  const paths = unique([...uncommittedPaths(root, files), ...aboutToChange]).filter((path) => !ignored.includes(path)).sort().map(literal);
  const isSigned = ask(root, "config", "--type=bool", "tag.gpgSign") === "true";
  const tagCommand = ["git", "tag", ...isSigned ? ["-m", message] : [], tag];
  if (paths.length > 0) {
    return [["git", "add", "--", ...paths], ["git", "commit", "--only", "-m", message, "--", ...paths], tagCommand];
  }
  const isCommitted = ask(root, "log", "-1", "--no-show-signature", "--format=%s", "HEAD", "--") === message;
  return isCommitted ? [tagCommand] : [["git", "commit", "--only", "--allow-empty", "-m", message], tagCommand];
}
function runCommitCommands(root, commands) {
  for (const command of commands) {
    const result = run(command, root);
    if (result.ok)
      continue;
    throw new DeployError(`\`${show(command)}\` failed:
${indent(result.reason)}
Mend that, then run --commit again.`);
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
// src/execute/execute-report.ts
function describeEdit({ file, before, after }) {
  const oldName = before === undefined ? "/dev/null" : `a/${file}`;
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(oldName, `b/${file}`, before ?? "", after, undefined, undefined, options);
  return { file, created: before === undefined, diff };
}
function describe(request, plan, commands, title, ending) {
  const { version, tag, step, dryRun } = request;
  const files = plan.edits.map(describeEdit);
  const leftAlone = dryRun || step === "bump-only" ? plan.bump.leftAlone : [];
  return {
    ok: true,
    text: paragraphs(title, ...files.map(({ diff }) => diff.trimEnd()), section("Left alone", leftAlone), section("Commands", commands.map(show)), section("Warnings", plan.warnings), ending),
    data: { version, tag, step, dryRun, files, leftAlone: plan.bump.leftAlone, commands, warnings: plan.warnings }
  };
}
function reportDryRun(request, plan) {
  const { publication } = plan;
  const commands = [...plan.commit, ...publication ? publishCommands(publication) : []];
  const surfaces = publication?.surfaces ?? [];
  const lines = surfaces.map(({ name, detected, detail }) => `${name}: ${detected ? "" : "would fail: "}${detail}`);
  const ending = paragraphs(request.skipDeploy ? "" : section("Surfaces", lines), publication?.release ? "If the GitHub release exists by then, it is finished instead of created." : "", "Nothing was changed.");
  const outcome = describe(request, plan, commands, `Dry run of ${request.tag}`, ending);
  return { ...outcome, data: { ...outcome.data, surfaces } };
}
function reportBump(request, plan) {
  const { edits, bump } = plan;
  const nothing = bump.files.length > 0 ? `Every manifest already has ${request.version}.` : "There is no manifest to bump.";
  const result = edits.length > 0 ? `Wrote ${count(edits.length, "file")} and read each back.` : nothing;
  return describe(request, plan, [], `Bump to ${request.version}`, `${result} Next: --commit.`);
}
function reportCommit(request, plan) {
  const undo = `git tag -d ${request.tag}, then git reset --keep HEAD~1`;
  const ending = `Committed and tagged ${request.tag}. Nothing is pushed yet. Next: --push.
To undo: ${undo}`;
  return describe(request, plan, plan.commit, `Commit of ${request.tag}`, ending);
}
function formatStatus({ name, status, detail, link }) {
  const [first, ...rest] = [...detail.split(`
`), ...link ? [link] : []];
  const line = `${name.padEnd(12)} ${status.padEnd(8)} ${first}`;
  return [line, ...rest.map((text) => indent(text, line.length - (first?.length ?? 0)))].join(`
`);
}
function reportPush(request, plan, { push, surfaces, commands }) {
  const rows = [{ name: "push", ...push }, ...surfaces];
  const ok = rows.every(({ status }) => status !== "failed");
  const done = request.skipDeploy ? `Pushed ${request.tag}. To deploy it, run --push again without --skip-deploy.` : `Released ${request.tag}.`;
  const ending = paragraphs(section("Status", rows.map(formatStatus)), ok ? done : `${request.tag} is not finished, and nothing was retried. Mend the cause and run the same command again.`);
  const outcome = describe(request, plan, commands, `Push of ${request.tag}`, ending);
  return { ok, text: outcome.text, data: { ...outcome.data, push, surfaces } };
}

// src/bump/bump.ts
import { join as join7 } from "node:path";

// src/collection/other-plugins.ts
import { posix } from "node:path";
function foldersWithManifests(root) {
  return [CLAUDE_PLUGIN, COPILOT_PLUGIN].flatMap((path) => fields(ask(root, "ls-files", "-z", "--", `*/${path}`)).map((file) => file.slice(0, -`/${path}`.length)));
}
function readSubfolderPlugin(root, folder, entries) {
  const faults = [];
  const read = manifestReader(root, faults);
  const paths = [CLAUDE_PLUGIN, COPILOT_PLUGIN, ...OTHER_COPILOT_PLUGINS];
  const manifests = paths.flatMap((path) => read(`${folder}/${path}`) ?? []);
  const names = unique([...entries, ...manifests.map(({ data }) => data)].map(({ name }) => name)).filter((name) => typeof name === "string");
  return {
    names: names.length > 0 ? names : [posix.basename(folder)],
    folder,
    isListed: entries.length > 0,
    slots: [...manifests.map(manifestSlot), ...entries.map(entrySlot)],
    faults
  };
}
function findOtherPlugins(root, { marketplaces }) {
  const entries = groupBy(marketplaces.flatMap((marketplace) => marketplace.entries), ({ folder }) => folder);
  const folders = unique([...entries.keys(), ...foldersWithManifests(root)]);
  const remoteNames = unique(entries.get(undefined)?.map(({ name }) => name) ?? []);
  return [
    ...folders.flatMap((folder) => folder && folder !== "." ? readSubfolderPlugin(root, folder, entries.get(folder) ?? []) : []),
    ...remoteNames.map((name) => ({ names: [name], folder: undefined, isListed: true, slots: [], faults: [] }))
  ];
}
function describeLeftAlone({ names: [name], folder, faults }) {
  if (!folder)
    return `${name} (remote plugin)`;
  return `${name} (in ${folder}; ${faults[0] ?? `--plugin ${name} includes it`})`;
}

// src/collection/skill-folders.ts
import { existsSync as existsSync5, readdirSync, statSync as statSync3 } from "node:fs";
import { join as join6, posix as posix2, resolve as resolve4 } from "node:path";
var SKILL_FILE = "SKILL.md";
var MAX_SKILL_DEPTH = 3;
var SKILLS_DIR_OPTION = { "skills-dir": { type: "string" } };
function resolveSkillsDir(root, cwd, given) {
  if (given === undefined)
    return locate(root, join6(root, "skills")) ?? "skills";
  const found = [resolve4(cwd, given), resolve4(root, given)].find(isFolder);
  if (!found)
    throw new DeployError(`--skills-dir: "${given}" is not a folder.
Name the folder that holds the skills.`);
  const inside = locate(root, found);
  if (!inside)
    throw new DeployError(`--skills-dir: "${given}" is outside the repository.
Name a folder inside it.`);
  return inside;
}
function isFolder(path) {
  return existsSync5(path) && statSync3(path).isDirectory();
}
function isSearched(name) {
  return name !== "node_modules" && name !== ".git";
}
function subfolders(root, folder) {
  if (!isFolder(join6(root, folder)))
    return [];
  return readdirSync(join6(root, folder)).filter(isSearched).sort().map((name) => posix2.join(folder, name)).filter((path) => isFolder(join6(root, path)));
}
function isSkill(root, folder) {
  return isFolder(join6(root, folder)) && readdirSync(join6(root, folder)).includes(SKILL_FILE);
}
function search(root, folder, depth) {
  if (depth === 0)
    return [];
  return subfolders(root, folder).flatMap((path) => isSkill(root, path) ? path : search(root, path, depth - 1));
}
function findSkillFolders(root, skillsDir) {
  return [...isSkill(root, ".") ? ["."] : [], ...search(root, skillsDir, MAX_SKILL_DEPTH)];
}

// src/bump/new-plugin.ts
import { basename as basename3, posix as posix3 } from "node:path";
var MAX_NAME_LENGTH = 64;
var text = (value) => typeof value === "string" && value.trim() ? value.trim() : undefined;
function pluginName(name) {
  const words = name?.replace(/^@[^/]+\//, "").toLowerCase().match(/[a-z\d]+/g);
  return words?.join("-").slice(0, MAX_NAME_LENGTH).replace(/-$/, "");
}
function author(value) {
  const line = text(value) ?? "";
  const person = isObject(value) ? value : { name: line.split(/[<(]/)[0], email: /<(.+?)>/.exec(line)?.[1], url: /\((.+?)\)/.exec(line)?.[1] };
  const name = text(person.name);
  return name ? { name, email: text(person.email), url: text(person.url) } : undefined;
}
function repository(value) {
  return text(isObject(value) ? value.url : value)?.replace(/^(?:github:)?([\w.-]+\/[\w.-]+)$/, "https://github.com/$1");
}
function keywords(value) {
  const words = Array.isArray(value) ? value : text(value)?.split(",");
  return words?.flatMap((word) => text(word) ?? []);
}
function skillParents(skillFolders) {
  return unique(skillFolders.map((folder) => `${posix3.dirname(folder)}/`));
}
function copilotSkills(skillFolders) {
  const parents = skillParents(skillFolders);
  return parents.length > 1 ? parents : parents[0] ?? "skills/";
}
function claudeSkills(skillFolders, { marketplaces }) {
  const entries = marketplaces.find(({ path }) => path === CLAUDE_MARKETPLACE)?.entries ?? [];
  if (entries.some(({ folder, definesParts }) => folder === "." && definesParts))
    return;
  const extra = skillParents(skillFolders).filter((parent) => parent !== "skills/");
  if (extra.length === 0 || skillFolders.every((folder) => folder === "."))
    return;
  return extra.map((parent) => parent === "./" ? parent : `./${parent}`);
}
function pluginSource(configs) {
  return configs.claudePlugin ?? configs.copilotPlugin ?? configs.packageJson;
}
function newPluginText(path, { root, configs, source, skillFolders, version }) {
  const { data } = source;
  const plugin = {
    name: pluginName(text(data.name)) ?? pluginName(basename3(root)) ?? "skills",
    description: text(data.description),
    version,
    author: author(data.author),
    homepage: source === configs.packageJson ? undefined : text(data.homepage),
    repository: repository(data.repository),
    license: text(isObject(data.license) ? data.license.type : data.license),
    keywords: keywords(data.keywords),
    skills: path === CLAUDE_PLUGIN ? claudeSkills(skillFolders, configs) : copilotSkills(skillFolders)
  };
  const json = `${JSON.stringify(plugin, null, /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? 2)}
`;
  return source.text.includes(`\r
`) ? json.replaceAll(`
`, `\r
`) : json;
}

// src/bump/bump.ts
function refuseUnknownPlugins(names, others, configs) {
  const local = others.filter(({ folder }) => folder).flatMap((plugin) => plugin.names);
  const atRoot = configs.marketplaces.flatMap(({ entries }) => entries).filter(({ folder }) => folder === ".");
  const unknown = names.find((name) => !local.includes(name) && !atRoot.some((entry) => entry.name === name));
  if (unknown === undefined)
    return;
  if (others.some((plugin) => plugin.names.includes(unknown))) {
    throw new DeployError(`--plugin: "${unknown}" is a remote plugin. Release it from its own repository.`);
  }
  const known = `Plugins in subfolders: ${local.join(", ") || "none"}.`;
  throw new DeployError(`--plugin: there is no plugin "${unknown}"${didYouMean(unknown, local)}. ${known}`);
}
function refuseFaults(faults) {
  if (faults.length === 0)
    return;
  throw new DeployError(`Nothing was changed, because these must be corrected first:
${indent(faults.join(`
`))}`);
}
function awaitsCommit(root, { slots }, version) {
  const bumped = slots.filter(({ path, current }) => path.length === 0 && current === version);
  return uncommittedPaths(root, filesOf(bumped)).length > 0;
}
function filesOf(slots) {
  return unique(slots.map(({ manifest }) => manifest.file));
}
function editVersions(slots, version) {
  const stale = slots.filter(({ current }) => current !== version);
  return [...groupBy(stale, ({ manifest }) => manifest.file)].map(([file, its]) => {
    const before = its[0]?.manifest.text ?? "";
    return { file, before, after: its.reduce((text, { path }) => setVersion(text, path, version), before) };
  });
}
function createPlugins(root, configs, skillsDir, version) {
  const source = pluginSource(configs);
  if (!source || configs.missingPlugins.length === 0)
    return [];
  const facts = { root, configs, source, version, skillFolders: findSkillFolders(root, skillsDir) };
  const edits = configs.missingPlugins.map((path) => {
    const file = locate(root, join7(root, path));
    if (!file)
      throw new DeployError(`${path} cannot be created: its folder is a link that leaves the repository.`);
    return { file, before: undefined, after: newPluginText(path, facts) };
  });
  return edits.filter((edit) => edit === edits.find(({ file }) => file === edit.file));
}
function planBump(root, version, plugins, skillsDir) {
  const configs = readConfigs(root);
  refuseFaults(configs.faults);
  const others = findOtherPlugins(root, configs);
  refuseUnknownPlugins(plugins, others, configs);
  const included = others.filter((plugin) => plugin.folder && (plugin.names.some((name) => plugins.includes(name)) || awaitsCommit(root, plugin, version)));
  refuseFaults(included.flatMap(({ faults }) => faults));
  const slots = [...configs.slots, ...included.flatMap((plugin) => plugin.slots)];
  const created = createPlugins(root, configs, skillsDir, version);
  return {
    slots,
    edits: [...editVersions(slots, version), ...created],
    files: [...filesOf(slots), ...created.map(({ file }) => file)],
    leftAlone: others.filter((plugin) => !included.includes(plugin)).map(describeLeftAlone)
  };
}

// src/execute/guards.ts
var import_gt = __toESM(require_gt(), 1);
var short = (commit) => commit.slice(0, 8);
var withoutPrerelease = (version) => version.split(/[-+]/)[0];
function requireReleaseBranch(branch) {
  if (branch && RELEASE_BRANCHES.includes(branch))
    return branch;
  const where = branch ? `this is branch ${branch}` : "HEAD is detached";
  throw new DeployError(`Releases are made from main or master, and ${where}. Merge the work and switch branch.`);
}
function refuseDowngrade(root, version, { slots }) {
  const tags = listVersionTags(root).filter(({ name }) => name !== tagFor(version));
  const last = lastRelease(root, tags);
  const earlier = tags.filter((tag) => tag === last || !isStable(tag.version) && withoutPrerelease(tag.version) === withoutPrerelease(version));
  const top = highest([...earlier.map((tag) => ({ ...tag, label: `tag ${tag.name}` })), ...declaredVersions(slots)]);
  if (!top || !import_gt.default(top.version, version))
    return;
  throw new DeployError(`${version} would be a downgrade: ${top.label} has ${top.version}. Choose a higher version.
` + "If that one comes from a bump that you no longer want, undo it first with `git restore`.");
}
function localTagConflict(version, commit) {
  const tag = tagFor(version);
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
function remoteTagConflict(version, commit, remote) {
  return new DeployError(`Conflict: tag ${tagFor(version)} already exists on ${remote}, at ${short(commit)}. The choices:
` + `  - Choose another version; \`git fetch --tags ${remote}\` shows which are taken.
` + `  - Cancel the release. Nothing was changed.
` + "Do not move or delete a published tag: people may have installed it.");
}
function requireBumped(version, { slots }, mend) {
  const stale = slots.filter(({ current }) => current !== version).map(({ label, current }) => `${label} has ${JSON.stringify(current) ?? "no version"}`);
  if (stale.length === 0)
    return;
  throw new DeployError(`The manifests do not match ${tagFor(version)}:
${indent(stale.join(`
`))}
${mend}`);
}
function requireTaggedRelease(root, version, head, bump) {
  const tag = tagFor(version);
  const tagged = commitOf(root, `refs/tags/${tag}`);
  if (!tagged) {
    throw new DeployError(`There is no tag ${tag} to push. Run ${version} --bump-only, then ${version} --commit.`);
  }
  const redo = `If the tag was never pushed, delete it with \`git tag -d ${tag}\`, then run --bump-only and --commit.`;
  if (tagged !== head) {
    throw new DeployError(`Tag ${tag} is at ${short(tagged)}, but HEAD is ${short(head)}.
${redo} Otherwise choose another version.`);
  }
  const ignored = ignoredPaths(root, bump.files);
  requireBumped(version, { ...bump, slots: bump.slots.filter(({ manifest }) => !ignored.includes(manifest.file)) }, redo);
  const uncommitted = uncommittedPaths(root, bump.files);
  if (uncommitted.length > 0) {
    throw new DeployError(`Tag ${tag} lacks the uncommitted changes to these manifests: ${uncommitted.join(", ")}.
${redo}`);
  }
}

// src/execute/plan.ts
function readContext(request, cwd) {
  const root = findRoot(cwd);
  const head = requireHead(root);
  const branch = currentBranch(root);
  const bump = planBump(root, request.version, request.plugins, resolveSkillsDir(root, cwd, request.skillsDir));
  const remote = findRemote(root, branch, request.remote);
  const refs = remote ? listPushRefs(root, remote) : { commits: new Map };
  return { request, root, head, branch, remote, refs, bump };
}
function checkTag({ request, root, head, remote, refs, bump }) {
  const { version, tag, step, dryRun, namesPush } = request;
  const local = commitOf(root, `refs/tags/${tag}`);
  const published = refs.commits.get(`refs/tags/${tag}`);
  const isWaiting = local === head && !published && bump.slots.every(({ current }) => current === version);
  const isTagged = step === "push" && (!dryRun || isWaiting || namesPush && local !== undefined);
  if (remote && published && published !== local)
    throw remoteTagConflict(version, published, remote.name);
  if (isTagged)
    requireTaggedRelease(root, version, head, bump);
  else if (local)
    throw localTagConflict(version, local);
  return isTagged;
}
function planCommit({ request, root, bump }, edits) {
  const { version, tag, dryRun } = request;
  if (!dryRun)
    requireBumped(version, bump, `Run ${version} --bump-only first.`);
  return commitCommands(root, tag, bump.files, edits.map(({ file }) => file));
}
function planPublication(context, edits, files) {
  const { request, root, head, branch, remote, refs } = context;
  if (!remote)
    throw new DeployError(`There is no remote to push to. ${ADD_REMOTE}`);
  const push = planPush(root, remote, requireReleaseBranch(branch), request.tag);
  const planned = edits.map(({ file }) => file);
  const surfaces = detectSurfaces(root, remote, planned).filter(({ name, detected }) => request.surfaces?.includes(name) ?? detected);
  const hasGithub = !request.skipDeploy && surfaces.some(({ name, detected }) => name === "github" && detected);
  return {
    push,
    isPushed: isPushed(root, push, refs, head, !request.dryRun),
    surfaces,
    release: hasGithub ? { version: request.version, hosted: remote.hosted, ...files } : undefined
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
function warnOfPublication({ request, root, head, refs }, { push, isPushed, release }) {
  const tip = refs.commits.get(`refs/heads/${push.remoteBranch}`);
  const isBehind = request.dryRun && !isPushed && tip && !isAncestor(root, tip, head);
  const hasUnusedAssets = !release && !request.skipDeploy && request.assets.length > 0;
  return [
    ...isBehind ? [`${push.remote.name}/${push.remoteBranch} has commits that HEAD lacks. Pull before releasing.`] : [],
    ...hasUnusedAssets ? ["--asset has no effect without the github surface."] : []
  ];
}
function listWarnings(context, publication) {
  const { request, root, remote, refs, bump } = context;
  return [
    ...ignoredPaths(root, bump.files).map((file) => `${file} is ignored by git, so the release will not hold it.`),
    ...refs.failure ? [`${remote?.name} could not be asked whether it has ${request.tag}: ${refs.failure}`] : [],
    ...publication ? warnOfPublication(context, publication) : []
  ];
}
function makePlan(request, cwd) {
  const { version, step, dryRun } = request;
  const notes = request.notesFile === undefined ? undefined : checkNotes(cwd, request.notesFile);
  const assets = describeAssets(cwd, request.assets);
  const warnings = checkAssets(assets, request);
  const context = readContext(request, cwd);
  const { root, branch, remote, bump } = context;
  if (step !== "bump-only")
    requireReleaseBranch(branch);
  refuseDowngrade(root, version, bump);
  const isTagged = checkTag(context);
  const edits = !isTagged && (dryRun || step === "bump-only") ? bump.edits : [];
  const commit = isTagged || step === "bump-only" ? [] : planCommit(context, edits);
  const cannotShowPush = step === "push" && dryRun && !remote;
  if (cannotShowPush)
    warnings.push(`There is no remote, so --push would fail. ${ADD_REMOTE}`);
  const publication = step === "push" && !cannotShowPush ? planPublication(context, edits, { notes, assets }) : undefined;
  return { root, bump, edits, commit, publication, warnings: [...warnings, ...listWarnings(context, publication)] };
}

// src/execute/request.ts
var STEPS = ["bump-only", "commit", "push"];
var OPTIONS = {
  ...SKILLS_DIR_OPTION,
  surfaces: { type: "string", multiple: true },
  "dry-run": { type: "boolean" },
  "bump-only": { type: "boolean" },
  commit: { type: "boolean" },
  push: { type: "boolean" },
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
    throw usageError("Choose one of --dry-run, --bump-only, --commit and --push.");
  const step = named ?? "push";
  if (values["skip-deploy"] && step !== "push")
    throw usageError("--skip-deploy goes with --push or --dry-run.");
  return {
    version,
    tag: tagFor(version),
    step,
    dryRun,
    namesPush: named === "push",
    skipDeploy: values["skip-deploy"] ?? false,
    surfaces: values.surfaces && parseSurfaces(values.surfaces),
    plugins: splitLists(values.plugin ?? []),
    notesFile: values["notes-file"],
    assets: unique(values.asset ?? []),
    remote: values.remote,
    skillsDir: values["skills-dir"]
  };
}

// src/execute/execute.ts
var HELP = `Usage: node deploy-execute.mjs VERSION (--dry-run | --bump-only | --commit | --push) [options]

Releases the repository of the current folder as VERSION (1.2.0, 2.0.0-rc.1), one step a run.

Steps, in order:
  --dry-run          Show each file's diff and each git and gh command. Changes nothing.
                     With one of the steps below, show the plan up to that step.
  --bump-only        Write VERSION to every detected manifest, whichever surfaces are selected,
                     and create a missing plugin.json. Writes all the files or none.
  --commit           Commit just those files as "Release vVERSION" and tag vVERSION.
  --push             Push the branch and that tag atomically, then create the GitHub release.
                     After a failure, run it again to finish what is left.

Options:
  --surfaces LIST    Any of github,claude-code,vscode,copilot-cli (default: all detected).
  --notes-file FILE  The GitHub release's notes (default: GitHub generates them).
  --asset FILE       Attach a file to the GitHub release; FILE#LABEL labels it. Repeatable.
  --plugin NAME      Also bump this plugin in a subfolder. Repeatable.
  --skip-deploy      With --push: only push, and create no GitHub release.
  --remote NAME      Push here (default: where \`git push\` goes, else origin).
  --skills-dir DIR   The folder of skills, for a new plugin.json (default: skills).
  --json             Print one JSON object instead of text.
  -h, --help         Print this help.

Example:
  node deploy-execute.mjs 1.2.0 --surfaces github,claude-code --notes-file ../notes.md --dry-run

Exit codes: 0 done, 1 refused or failed, 2 bad usage.`;
function run2(args, cwd) {
  const request = parseRequest(args);
  const plan = makePlan(request, cwd);
  if (request.dryRun)
    return reportDryRun(request, plan);
  if (plan.publication)
    return reportPush(request, plan, publish(plan.publication, plan.root, cwd, request.skipDeploy));
  if (request.step === "commit") {
    runCommitCommands(plan.root, plan.commit);
    return reportCommit(request, plan);
  }
  writeAll(plan.root, plan.edits);
  return reportBump(request, plan);
}
var execute = { help: HELP, run: run2 };

// src/bin/deploy-execute.ts
main(execute);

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
