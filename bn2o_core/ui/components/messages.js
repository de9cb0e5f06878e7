// `python -m tests.jsdoc` writes this from each messages.py, which explains the fields.

/** @typedef {{0: string, 1: Record<string, string>, 2: Array<Node | string>}} Node */

/**
 * @typedef {object} SheetView
 * @property {Array<Node>} nodes
 */

/**
 * @typedef {object} SheetAction
 * @property {"act"} type
 * @property {string} action
 * @property {string} value
 */

/**
 * @typedef {object} StatesStop
 * @property {string} meaning
 * @property {Array<Node>} nodes
 */

/**
 * @typedef {object} StatesScale
 * @property {string} name
 * @property {Array<StatesStop>} stops
 */

/**
 * @typedef {object} StatesView
 * @property {Array<StatesScale>} scales
 */

/**
 * @typedef {object} SelectPart
 * @property {"select"} type
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} TickNode
 * @property {"tick"} type
 * @property {boolean} present
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} SetNumber
 * @property {"set"} type
 * @property {string} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} DrawLink
 * @property {"link"} type
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} PasteBlock
 * @property {"paste"} type
 * @property {string} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} SetField
 * @property {"field"} type
 * @property {string} name
 * @property {string | boolean} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} SetLevel
 * @property {"level"} type
 * @property {string} level
 * @property {string} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} SetMultiplier
 * @property {"multiplier"} type
 * @property {string} factor
 * @property {string} answer
 * @property {string} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} AddFactor
 * @property {"factor"} type
 * @property {string} value
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} RemovePart
 * @property {"remove"} type
 * @property {string | null} [disease]
 * @property {string | null} [finding]
 */

/**
 * @typedef {object} AddNode
 * @property {"add"} type
 * @property {"disease" | "finding"} kind
 * @property {string} value
 */

/**
 * @typedef {object} TurnPage
 * @property {"turn"} type
 * @property {"disease" | "finding"} kind
 * @property {number} pages
 */

/**
 * @typedef {object} FindNode
 * @property {"find"} type
 * @property {string} value
 */

/**
 * @typedef {object} GoToNode
 * @property {"go"} type
 * @property {string} value
 */

/**
 * @typedef {object} SwitchPicture
 * @property {"switch"} type
 * @property {boolean} map
 */

/**
 * @typedef {object} DismissRefusal
 * @property {"dismiss"} type
 */

/** @typedef {SetNumber | DrawLink | PasteBlock | SetField | SetLevel | SetMultiplier | AddFactor | RemovePart} GraphEdit */

/** @typedef {SetNumber | DrawLink | PasteBlock | SetField | SetLevel | SetMultiplier | AddFactor | RemovePart | SelectPart | TickNode | AddNode | TurnPage | FindNode | GoToNode | SwitchPicture | DismissRefusal} GraphEvent */

/**
 * @typedef {object} GraphView
 * @property {Array<Node>} nodes
 * @property {Array<Record<string, Array<string>>>} moves
 */

/**
 * @typedef {object} Tick
 * @property {"mark"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/**
 * @typedef {object} Pick
 * @property {"pick"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/**
 * @typedef {object} Accept
 * @property {"accept"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/**
 * @typedef {object} AcceptAfresh
 * @property {"afresh"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/**
 * @typedef {object} Correct
 * @property {"correct"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/**
 * @typedef {object} SetAge
 * @property {"age"} type
 * @property {string} text
 */

/**
 * @typedef {object} LookUp
 * @property {"look_up"} type
 * @property {string} text
 */

/**
 * @typedef {object} Clear
 * @property {"clear"} type
 */

/**
 * @typedef {object} Search
 * @property {"search"} type
 * @property {string} text
 */

/**
 * @typedef {object} Paste
 * @property {"paste"} type
 * @property {string} text
 */

/**
 * @typedef {object} Enter
 * @property {"enter"} type
 * @property {string} text
 * @property {boolean} present
 */

/**
 * @typedef {object} ListAround
 * @property {"around"} type
 * @property {string} finding
 */

/**
 * @typedef {object} ListMore
 * @property {"more"} type
 */

/**
 * @typedef {object} Browse
 * @property {"browse"} type
 * @property {Array<string>} path
 */

/**
 * @typedef {object} ReadWith
 * @property {"read_with"} type
 * @property {string} network
 */

/** @typedef {Tick | Pick | Accept | AcceptAfresh | Correct | SetAge | LookUp | Clear | Search | Paste | Enter | ListAround | ListMore | Browse | ReadWith} BoxEvent */

/**
 * @typedef {object} Choice
 * @property {string} entry
 * @property {string} label
 * @property {string} name
 */

/**
 * @typedef {object} FindingRow
 * @property {string} id
 * @property {string} name
 * @property {string} hint
 * @property {Array<boolean>} marks
 * @property {Array<Choice>} choices
 * @property {boolean} steps
 * @property {string} heading
 * @property {number} depth
 */

/**
 * @typedef {object} Folder
 * @property {string} label
 * @property {Array<string>} path
 */

/**
 * @typedef {object} Piece
 * @property {string} text
 * @property {string} kind
 * @property {string} entry
 * @property {string} title
 */

/**
 * @typedef {object} NoteView
 * @property {Array<Piece>} pieces
 * @property {Array<[string, boolean | null]>} marks
 * @property {Array<Piece>} legend
 * @property {boolean} is_long
 * @property {boolean} is_of_another
 */

/**
 * @typedef {object} Misfit
 * @property {string} text
 * @property {ReadWith | null} event
 * @property {string} label
 */

/**
 * @typedef {object} Person
 * @property {string | null} age
 * @property {Array<Choice>} sexes
 */

/**
 * @typedef {object} Chip
 * @property {string} id
 * @property {string} name
 * @property {boolean} present
 */

/**
 * @typedef {object} BoxView
 * @property {string} query
 * @property {number} emptied
 * @property {Array<[string, boolean | null]>} marks
 * @property {Array<Chip>} ticked
 * @property {string} summary
 * @property {string} message
 * @property {string} placeholder
 * @property {Person | null} person
 * @property {Record<string, string>} subjects
 * @property {Array<Folder>} folders
 * @property {Array<FindingRow>} rows
 * @property {boolean} more
 * @property {string} ending
 * @property {Folder | null} back
 * @property {string} afresh
 * @property {NoteView | null} note
 * @property {Misfit | null} misfit
 */

/**
 * @typedef {object} Undo
 * @property {"undo"} type
 */

/**
 * @typedef {object} Redo
 * @property {"redo"} type
 */

/**
 * @typedef {object} ChooseNetwork
 * @property {"choose"} type
 */

/**
 * @typedef {object} Return
 * @property {"return"} type
 * @property {string} query
 */

/**
 * @typedef {object} Nothing
 * @property {"nothing"} type
 */

/**
 * @typedef {object} Hello
 * @property {"hello"} type
 * @property {string} session
 * @property {Record<string, [string, string]>} found
 * @property {string} query
 * @property {boolean} own
 * @property {Record<string, string | null>} unsaved
 * @property {string} [replaces]
 * @property {"" | "skipped" | "too large"} [withheld]
 */

/**
 * @typedef {object} FoundEntries
 * @property {"found"} type
 * @property {string} session
 * @property {Record<string, [string, string]>} found
 * @property {Record<string, string>} seen
 */

/**
 * @typedef {object} MissingTexts
 * @property {"missing"} type
 * @property {string} session
 * @property {Array<string>} keys
 */

/**
 * @typedef {object} StorageFailure
 * @property {"storage"} type
 * @property {string} session
 * @property {string} failure
 */

/** @typedef {Undo | Redo | ChooseNetwork | Return | Nothing | Hello | FoundEntries | MissingTexts | StorageFailure} FrameEvent */

/**
 * @typedef {object} PageLink
 * @property {string} path
 * @property {string} title
 */

/**
 * @typedef {object} AddressView
 * @property {string} query
 * @property {number} stop
 * @property {string} network
 */

/**
 * @typedef {object} FrameView
 * @property {string} session
 * @property {boolean} waiting
 * @property {Wanted} storage
 * @property {Record<string, number>} receipts
 * @property {string} trouble
 * @property {Array<PageLink>} pages
 * @property {string} page
 * @property {string} network
 * @property {boolean} edited
 * @property {string} undo
 * @property {string} redo
 * @property {AddressView} address
 * @property {number} serial
 * @property {number} max_bytes
 */

/**
 * @typedef {object} Switch
 * @property {"switch"} type
 * @property {string} setting
 * @property {boolean | null} [on]
 */

/**
 * @typedef {object} Slide
 * @property {"slide"} type
 * @property {number} value
 */

/**
 * @typedef {object} Want
 * @property {"want"} type
 * @property {number} value
 */

/**
 * @typedef {object} SelectDisease
 * @property {"select"} type
 * @property {string} disease
 * @property {boolean} [reveal]
 */

/**
 * @typedef {object} OpenFamily
 * @property {"family"} type
 * @property {string} family
 * @property {boolean} on
 * @property {string} disease
 */

/**
 * @typedef {object} Unfold
 * @property {"unfold"} type
 * @property {boolean} on
 */

/**
 * @typedef {object} Filter
 * @property {"filter"} type
 * @property {string} mode
 * @property {string} genes
 */

/**
 * @typedef {object} Narrow
 * @property {"narrow"} type
 */

/**
 * @typedef {object} RunExact
 * @property {"exact"} type
 */

/**
 * @typedef {object} ShowMe
 * @property {"show_me"} type
 * @property {string} demonstration
 */

/**
 * @typedef {object} Preview
 * @property {"preview"} type
 * @property {Array<[string, boolean | null]>} marks
 */

/** @typedef {Switch | Slide | Want | SelectDisease | Filter | Narrow | RunExact | ShowMe | OpenFamily | Unfold | ReadWith} ResultsEvent */

/**
 * @typedef {object} Control
 * @property {Switch | Slide | Want | SelectDisease | Filter | Narrow | RunExact | ShowMe | OpenFamily | Unfold | ReadWith} event
 * @property {string} label
 * @property {boolean | null} pressed
 * @property {string} title
 */

/**
 * @typedef {object} Method
 * @property {string} name
 * @property {string} label
 * @property {string} colour
 */

/**
 * @typedef {object} DiseaseRow
 * @property {string} id
 * @property {string} name
 * @property {string} about
 * @property {string | null} url
 * @property {number | null} prior
 * @property {Array<string>} flags
 * @property {string} family
 * @property {boolean | null} is_open
 * @property {string} likeliest
 */

/**
 * @typedef {object} Scale
 * @property {boolean} log
 * @property {number} low
 * @property {number} high
 * @property {Array<[number, string]>} ticks
 */

/**
 * @typedef {object} Chart
 * @property {Array<DiseaseRow>} rows
 * @property {Array<Method>} methods
 * @property {Scale} scale
 */

/**
 * @typedef {object} Series
 * @property {Array<number>} values
 * @property {Array<string>} texts
 * @property {Array<number> | null} noise
 */

/**
 * @typedef {object} Figure
 * @property {string} value
 * @property {string} label
 */

/**
 * @typedef {object} Readout
 * @property {string} does
 * @property {Array<Figure>} figures
 * @property {string} note
 * @property {Series | string} series
 */

/**
 * @typedef {object} Saving
 * @property {Figure} figure
 * @property {string} detail
 * @property {number | null} share
 */

/**
 * @typedef {object} Intervals
 * @property {Array<number>} low
 * @property {Array<number>} high
 * @property {Array<string>} texts
 */

/**
 * @typedef {object} Stop
 * @property {number} made
 * @property {Array<Saving>} savings
 * @property {Array<Readout>} readouts
 * @property {Array<string>} verdicts
 * @property {Intervals | null} intervals
 */

/**
 * @typedef {object} Stops
 * @property {string} token
 * @property {Record<string, Stop>} stops
 */

/**
 * @typedef {object} Position
 * @property {number} value
 * @property {string} label
 */

/**
 * @typedef {object} SliderView
 * @property {string} name
 * @property {Array<Position>} positions
 * @property {number} at
 * @property {Stop} waiting
 */

/**
 * @typedef {object} FilterView
 * @property {Array<string>} modes
 * @property {string} mode
 * @property {string} genes
 */

/**
 * @typedef {object} ResultsView
 * @property {Array<Array<Control>>} switches
 * @property {Array<Control>} options
 * @property {Array<Control>} demonstrations
 * @property {Array<Control>} offers
 * @property {string} error
 * @property {Array<string>} notices
 * @property {Misfit | null} misfit
 * @property {string} heading
 * @property {Control | null} fold
 * @property {string} empty
 * @property {string} leader
 * @property {string} caption
 * @property {string} selected
 * @property {Chart | null} chart
 * @property {Series | null} series
 * @property {SliderView | null} slider
 * @property {Stops | null} stops
 * @property {FilterView | null} filter
 * @property {string} preview_address
 * @property {Record<string, number>} receipts
 */

/**
 * @typedef {object} Wanted
 * @property {Record<string, string>} revisions
 * @property {Record<string, string>} texts
 * @property {Record<string, string>} loose
 * @property {boolean} forgotten
 * @property {boolean} too_large
 * @property {string} unopened
 */

export {};
