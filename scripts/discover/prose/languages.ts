/** The labelled forms in Chinese, Japanese, Portuguese, Spanish, German and French, in that order in each row. */

import { BLOCKS, CHILDREN, NEEDS, PARENT, type Relation } from "./claims.ts";

/** Labels that state a relation, as a field ("Bloqueada por: #1") or as a heading. */
export const LABELS: [Relation, string[]][] = [
  [
    NEEDS,
    [
      "(?:前置)?依[赖賴](?:[于於项項]|关系|關係)?|前置(?:条件|條件|任务|任務)?|先决条件|(?:被|受)阻塞[于於]?|阻塞[于於]|受阻[于於]",
      "依存(?:先|関係|する|している)?|前提(?:条件)?|先行|ブロッカー|ブロック元|ブロックされている",
      "bloquead[oa]s? (?:por|pel[oa]s?)|dependem? (?:de|d[oa]s?)|depend[êe]ncias?|pr[ée][- ]?requisitos?|bloqueadores|requer",
      "dependen? del?|prerrequisitos?|requisitos? previos?|requiere",
      "(?:blockiert|geblockt) (?:durch|von)|abhängig von|hängt ab von|abhängigkeit(?:en)?|voraussetzung(?:en)?|benötigt|wartet auf",
      "bloquée?s? par|dépend(?:ent)? d[eu]|dépendances?|pré-?requis|nécessite|en attente de",
    ],
  ],
  [
    BLOCKS,
    [
      "阻塞了?|被依[赖賴]",
      "ブロック(?:先|する|している|対象)?|後続",
      "(?:des)?bloqueia",
      "(?:des)?bloquea(?: a)?",
      "blockiert",
      "(?:dé)?bloque",
    ],
  ],
  [
    PARENT,
    [
      "父(?:任务|任務|级|級|议题)?|上级(?:任务)?|(?:所[属屬]|隶?属于|屬於)(?: ?epic)?",
      "親(?:イシュー|タスク|課題|チケット|エピック| ?epic)?|エピック",
      "(?:épic[oa] |epic |tarefa )?(?:pai|mãe)|épic[oa]|(?:faz )?parte d[eoa]|(?:sub-?issue|subtarefa|filh[oa]) d[eoa]",
      "(?:épic[oa] |epic |tarea )?(?:padre|madre)|(?:forma )?parte del?|(?:subtarea|hij[oa]) del?",
      "übergeordnet(?:es?|er)?(?: aufgabe| epic)?|eltern(?:-?issue|-?ticket)?|teil von|gehört zu",
      "(?:tâche |épopée )?parente|épopée|(?:fait )?partie d[eu]|sous-tâche de",
    ],
  ],
  [
    CHILDREN,
    [
      "子(?:任务|任務|议题)?(?:列表)?",
      "子(?:イシュー|タスク|課題|チケット)|サブ(?:イシュー|タスク| ?issue)",
      "sub-?tarefas|filh[oa]s",
      "sub-?tareas|hij[oa]s",
      "unteraufgaben|teilaufgaben",
      "sous-(?:tâches|issues|tickets)|enfants",
    ],
  ],
];

/** "Blocked by" and "depends on" where they go round the reference: the words before it, and those after. */
export const AROUND: [string, string][] = [
  ["被", "所?阻塞"],
  ["", "に(?:依存|ブロックされ)(?:する|します|してい(?:る|ます)|てい(?:る|ます))?"],
  ["hängt von", "ab"],
];

/** "This issue is", before a label that is a verb. */
export const THIS = [
  "(?:本|此|该)(?: ?issue| ?pr|任务)? ?",
  "(?:est[ae]|isto|isso|esto)(?: (?:issue|tarefa|tarea|pr))?(?: está| é| es)? ",
  "(?:dieses|diese)(?: (?:issue|ticket|aufgabe))? (?:ist |wird )?|(?:ist|wird) ",
  "(?:cette|ce)(?: (?:issue|tâche|ticket|pr))?(?: est)? ",
].join("|");

/** A noun between a label and its reference. */
export const NOUN =
  "(?:(?:la|el|a|o|le) |l')?(?:issues?|prs?|epic|tickets?|tarefas?|tareas?|tâches?|épic[oa]|任务|タスク|イシュー)";

export const AND = "(?:e|y|und|et)(?= )|[和与與及と・]|以及|および";

/** What follows a prerequisite in "Issue #1 must be finished". */
export const MUST = "^ ?(?:(?:devem?|precisam?|deben?|muss|müssen|doit|doivent) |必[须須]|需要?先|[のが]完了)";

/** What a field holds when there is nothing to name. */
export const NONE = "[无無]|没有|暂无|なし|特になし|(?:nenhuma?|ningun[oa]|keine|aucune?|não|nicht)(?![a-z])";

/** Words that make a reference a mere mention, or optional. */
export const RELATED = [
  "关联|關聯|相关|相關|参考|參考|参见|可选|范围外|非目标",
  "関連|参照|任意|対象外|スコープ外",
  "relacionad[oa]s?|referências?|recomendad[oa]s?|opcional|veja|fora d[eo] escopo",
  "referencias?|véase|fuera de(?:l)? alcance",
  "verwandte?|siehe|referenzen|empfohlen",
  "liée?s?|connexes?|voir|références?|recommandée?|optionnel|hors périmètre",
].join("|");

/** Headings over an umbrella's own work. */
export const PLAN = [
  "阶段|階段|计划|計劃|任务|任務|路线图",
  "フェーズ|計画|タスク|ロードマップ",
  "\\b(?:fases?|plano|tarefas|etapas?|escopo|ondas?)\\b",
  "\\b(?:tareas|alcance|hoja de ruta)\\b",
  "\\b(?:aufgaben|phasen|umfang|arbeitspakete)\\b",
  "tâches|étapes?|feuille de route",
].join("|");
