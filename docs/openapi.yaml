openapi: 3.1.0
info:
  title: Bucketdrop signer protocol
  version: "1"
  description: One URL takes every action. Within a version, fields and error codes may be added, so ignore those you do not know.
  license: { name: MIT, identifier: MIT }
paths:
  /:
    parameters:
      - name: link
        in: query
        description: A managed link's id, which then stands in for a user. A download link takes open and download. A request takes describe, begin, sign, signCopies, confirm, parts and abort.
        schema: { type: string, pattern: "^[\\w-]{22}$" }
      - name: route
        in: query
        description: The route of createUploads that describe and an upload's actions are about. An endpoint with one route needs none.
        schema: { type: string, pattern: "^[\\w.-]{1,64}$" }
    get:
      operationId: page
      summary: The page for a link's receiver, which uses nothing up, or a file's lasting URL.
      parameters:
        - name: id
          in: query
          description: The id in the URL of a file of createUploads. Access is checked at each use, and the file must be ready.
          schema: { type: string, format: uuid }
        - { name: file, in: query, description: The key in a lasting URL., schema: { type: string } }
        - { name: token, in: query, description: The seal in a lasting URL., schema: { type: string } }
        - {
            name: copy,
            in: query,
            description: The seal in a small copy's lasting URL.,
            schema: { type: string },
          }
        - {
            name: w,
            in: query,
            description: Asks for the narrowest copy of at least this width.,
            schema: { type: integer },
          }
        - {
            name: script,
            in: query,
            description: Asks for a script of a link's page.,
            schema: { type: string },
          }
        - { name: download, in: query, description: Saves the file under its name., schema: { type: string } }
      responses:
        "302": { description: A lasting URL leads to the bucket. Any refusal of one is a 404. }
        "303": { description: A request is sent on to the app's upload page. }
        default:
          description: The page. 404 for an unknown link, and 410 for one that has ended.
          content: { text/html: {}, text/javascript: {} }
    post:
      operationId: call
      summary: Perform one action
      description: The app authenticates the request in its own way. The body may take at most 1 MiB.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Request" }
          application/x-www-form-urlencoded:
            schema:
              type: object
              description: The forms of a link's page. They are answered by the page again, or by a 303.
              properties:
                file: { type: integer, minimum: 0 }
                password: { type: string }
                pass: { type: string }
                receiver: { $ref: "#/components/schemas/Receiver" }
      responses:
        "303": { description: To the file that a form asked for. }
        "200":
          description: The answer to the action, in the schema named after it.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/describeAnswer"
                  - $ref: "#/components/schemas/beginAnswer"
                  - $ref: "#/components/schemas/signAnswer"
                  - $ref: "#/components/schemas/signCopiesAnswer"
                  - $ref: "#/components/schemas/confirmAnswer"
                  - $ref: "#/components/schemas/partsAnswer"
                  - $ref: "#/components/schemas/abortAnswer"
                  - $ref: "#/components/schemas/shareAnswer"
                  - $ref: "#/components/schemas/viewAnswer"
                  - $ref: "#/components/schemas/refreshAnswer"
                  - $ref: "#/components/schemas/deleteAnswer"
                  - $ref: "#/components/schemas/linkAnswer"
                  - $ref: "#/components/schemas/createLinkAnswer"
                  - $ref: "#/components/schemas/listLinksAnswer"
                  - $ref: "#/components/schemas/revokeLinkAnswer"
                  - $ref: "#/components/schemas/checkPhoneLinkAnswer"
                  - $ref: "#/components/schemas/browseAnswer"
                  - $ref: "#/components/schemas/listContentsAnswer"
                  - $ref: "#/components/schemas/createFolderAnswer"
                  - $ref: "#/components/schemas/renameFileAnswer"
                  - $ref: "#/components/schemas/renameFolderAnswer"
                  - $ref: "#/components/schemas/moveAnswer"
                  - $ref: "#/components/schemas/deleteItemsAnswer"
                  - $ref: "#/components/schemas/openAnswer"
                  - $ref: "#/components/schemas/downloadAnswer"
        default:
          description: The whole request failed.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Failure" }
components:
  schemas:
    Request:
      type: object
      required: [version, action]
      properties:
        version: { const: 1 }
      oneOf:
        - title: describe
          description: What this user may do.
          properties:
            action: { const: describe }
        - title: begin
          description: Apply the policy, pick the keys, and open an upload for each file.
          required: [files]
          properties:
            action: { const: begin }
            files:
              {
                type: array,
                minItems: 1,
                maxItems: 100,
                items: { $ref: "#/components/schemas/FileDescription" },
              }
        - title: sign
          description: Fresh URLs, for parts or for whole files.
          required: [items]
          properties:
            action: { const: sign }
            items:
              type: array
              minItems: 1
              maxItems: 100
              items:
                type: object
                required: [ticket]
                properties:
                  ticket: { $ref: "#/components/schemas/Token" }
                  part: { type: integer, minimum: 1 }
                  count:
                    {
                      type: integer,
                      minimum: 1,
                      default: 1,
                      description: How many parts this one is merged from.,
                    }
                  md5: { $ref: "#/components/schemas/Md5" }
        - title: signCopies
          description: URLs for storing small copies beside files that have not been confirmed yet.
          required: [items]
          properties:
            action: { const: signCopies }
            items:
              type: array
              minItems: 1
              maxItems: 100
              items:
                type: object
                required: [ticket, copies]
                properties:
                  ticket: { $ref: "#/components/schemas/Token" }
                  copies:
                    type: array
                    minItems: 1
                    maxItems: 6
                    items:
                      type: object
                      required: [width, size, type, md5]
                      properties:
                        width: { $ref: "#/components/schemas/Pixels" }
                        size: { type: integer, minimum: 1 }
                        type: { enum: [image/jpeg, image/png, image/webp] }
                        md5: { $ref: "#/components/schemas/Md5" }
        - title: confirm
          description: Join the parts, check the objects, and give receipts. Safe to repeat.
          required: [tickets]
          properties:
            action: { const: confirm }
            tickets:
              { type: array, minItems: 1, maxItems: 100, items: { $ref: "#/components/schemas/Token" } }
            appearances:
              type: array
              description: One for each ticket. A part that is wrong, or a copy that is missing, is left out of the answer.
              items:
                oneOf:
                  - type: "null"
                  - type: object
                    properties:
                      image: { $ref: "#/components/schemas/ImageSize" }
                      copies: { $ref: "#/components/schemas/Copies" }
                      placeholder: { $ref: "#/components/schemas/Placeholder" }
                      duration: { $ref: "#/components/schemas/Duration" }
        - title: parts and abort
          description: List the stored parts of an upload, or give it up.
          required: [ticket]
          properties:
            action: { enum: [parts, abort] }
            ticket: { $ref: "#/components/schemas/Token" }
        - title: share
          description: A download link.
          required: [expiresIn]
          anyOf: [{ required: [receipt] }, { required: [key] }]
          properties:
            action: { const: share }
            receipt: { $ref: "#/components/schemas/Token" }
            key: { type: string, maxLength: 1024 }
            expiresIn: { $ref: "#/components/schemas/Lifetime" }
            disposition: { enum: [attachment, inline], default: attachment }
        - title: view
          description: URLs for showing files on a page. Keep each the same for a while, so that the browser's cache works.
          required: [files]
          properties:
            action: { const: view }
            files: { $ref: "#/components/schemas/FileReferences" }
            disposition: { enum: [attachment, inline], default: inline }
            fresh: { type: boolean, description: Asks for URLs signed at the present time. }
            width:
              { type: integer, minimum: 1, description: Asks for the narrowest copy of at least this width. }
        - title: refresh
          description: The files as they are now. Only createUploads has it.
          required: [receipts]
          properties:
            action: { const: refresh }
            receipts:
              { type: array, minItems: 1, maxItems: 100, items: { $ref: "#/components/schemas/Token" } }
        - title: delete
          required: [receipt]
          properties:
            action: { const: delete }
            ifUnused:
              {
                type: boolean,
                description: "Keeps a file that a record, a live link, a request or a library has.",
              }
            receipt: { $ref: "#/components/schemas/Token" }
        - title: link
          description: An upload link.
          required: [expiresIn]
          properties:
            action: { const: link }
            expiresIn: { $ref: "#/components/schemas/Lifetime" }
        - title: createLink
          description: A managed link.
          required: [files, expiresIn]
          properties:
            action: { const: createLink }
            title: { type: string, maxLength: 200 }
            message: { type: string, maxLength: 2000 }
            files: { $ref: "#/components/schemas/FileReferences" }
            expiresIn: { $ref: "#/components/schemas/Lifetime" }
            password: { type: string, minLength: 1, maxLength: 1024 }
            maxDownloads: { type: integer, minimum: 1, description: For each file. }
        - title: createRequest
          description: A managed link for sending files.
          required: [expiresIn]
          properties:
            action: { const: createRequest }
            title: { type: string, maxLength: 200 }
            message: { type: string, maxLength: 2000 }
            expiresIn: { $ref: "#/components/schemas/Lifetime" }
            maxFiles: { type: integer, minimum: 1 }
            maxTotalSize: { type: integer, minimum: 1, description: Bytes for all files together. }
            maxSize: { $ref: "#/components/schemas/Size" }
            accept: { type: array, minItems: 1, maxItems: 100, items: { type: string, maxLength: 255 } }
        - title: listLinks
          properties:
            action: { const: listLinks }
            filesOf:
              { type: string, maxLength: 255, description: The id of a request whose files are wanted. }
            cursor: { type: string, maxLength: 255, description: From the previous page's answer. }
        - title: revokeLink
          description: Safe to repeat.
          required: [id]
          properties:
            action: { const: revokeLink }
            id: { type: string, maxLength: 255 }
        - title: createPhoneLink
          description: A request that lasts ten minutes, for this user's own files. Only createUploads has it.
          properties:
            action: { const: createPhoneLink }
            maxFiles: { type: integer, minimum: 1, description: At most 100 are taken. }
            maxTotalSize: { type: integer, minimum: 1 }
            maxSize: { $ref: "#/components/schemas/Size" }
            accept: { type: array, minItems: 1, maxItems: 100, items: { type: string, maxLength: 255 } }
            meta: { type: object, description: For every file. At most 2048 bytes. }
            options:
              { type: object, description: "The phone's image, video and minSize. At most 2048 bytes." }
        - title: checkPhoneLink
          description: What the phone has sent. It keeps the link open while a file is on its way.
          required: [id]
          properties:
            action: { const: checkPhoneLink }
            id: { type: string, maxLength: 255 }
            end: { enum: [ifIdle, now], description: Ends the link. Only now cancels a file on its way. }
        - title: browse
          description: A page of a folder, or of a search in all folders. This and the next six need a route with library.
          properties:
            action: { const: browse }
            folder: { $ref: "#/components/schemas/Id" }
            search: { type: string, maxLength: 200, description: Words that a name must all contain. }
            kind: { enum: [image, video, audio, document, archive] }
            sort: { enum: [name, date, size], default: name }
            descending: { type: boolean }
            limit: { type: integer, minimum: 1, default: 100, description: At most 500 are given. }
            cursor: { type: string, maxLength: 1024 }
        - title: listContents
          description: A page of the files in these folders, and in all below them.
          required: [folders]
          properties:
            action: { const: listContents }
            folders: { $ref: "#/components/schemas/Ids" }
            cursor: { type: string, maxLength: 1024 }
        - title: createFolder
          description: Makes a folder in this one, or at the top. A name that is in use there gives key_taken.
          required: [name]
          properties:
            action: { const: createFolder }
            folder: { $ref: "#/components/schemas/Id" }
            name: { type: string, minLength: 1, maxLength: 1024 }
        - title: renameFile
          description: The file keeps its extension.
          required: [id, name]
          properties:
            action: { const: renameFile }
            id: { $ref: "#/components/schemas/Id" }
            name: { type: string, minLength: 1, maxLength: 1024 }
        - title: renameFolder
          required: [id, name]
          properties:
            action: { const: renameFolder }
            id: { $ref: "#/components/schemas/Id" }
            name: { type: string, minLength: 1, maxLength: 1024 }
        - title: move
          description: Moves all of them or none, into a folder or to the top.
          anyOf: [{ required: [files] }, { required: [folders] }]
          properties:
            action: { const: move }
            files: { $ref: "#/components/schemas/Ids" }
            folders: { $ref: "#/components/schemas/Ids" }
            to: { $ref: "#/components/schemas/Id" }
        - title: deleteItems
          description: Deletes files, and folders with all that is in them, for good. One refusal stops it all.
          anyOf: [{ required: [files] }, { required: [folders] }]
          properties:
            action: { const: deleteItems }
            files: { $ref: "#/components/schemas/Ids" }
            folders: { $ref: "#/components/schemas/Ids" }
            dryRun: { type: boolean, description: Only checks and counts. }
            evenIfAttached: { type: boolean, description: Without it a file on a record gives forbidden. }
        - title: open
          description: At a link's address. What it holds.
          properties:
            action: { const: open }
            password: { type: string, maxLength: 1024 }
            pass: { $ref: "#/components/schemas/Token" }
            receiver: { $ref: "#/components/schemas/Receiver" }
        - title: download
          description: At a link's address. Counts one download of the file at this index.
          required: [file]
          properties:
            action: { const: download }
            file: { type: integer, minimum: 0 }
            password: { type: string, maxLength: 1024 }
            pass: { $ref: "#/components/schemas/Token" }
            receiver: { $ref: "#/components/schemas/Receiver" }

    Receiver:
      type: string
      pattern: "^[\\w-]{16,64}$"
      description: A random id that the browser keeps. For 15 minutes, it may repeat a counted download for free.

    describeAnswer:
      type: object
      description: A feature that is absent is not offered.
      required: [maxBatch]
      properties:
        maxBatch:
          { type: integer, minimum: 1, description: "The most items in one call, or files in one link." }
        scope:
          {
            type: string,
            description: Stands for this endpoint and user. Without it no resume records are kept.,
          }
        maxSize: { $ref: "#/components/schemas/Size" }
        bytesLeft: { type: integer, minimum: 0, description: The bytes that are left under a quota. }
        maxFiles: { type: integer, minimum: 0, description: It is 0 for a request that has all its files. }
        accept: { type: array, items: { type: string } }
        origins: { type: array, items: { type: string }, description: The origins that uploads go to. }
        connectUrl:
          { type: string, description: An unsigned URL in the bucket. The page requests it to connect early. }
        multipartThreshold: { $ref: "#/components/schemas/Size" }
        partSize:
          { type: integer, minimum: 1, description: The usual size of a part. With it begin takes parts. }
        library:
          { type: boolean, description: Whether the route takes browse and the other actions of a library. }
        mergesParts: { type: boolean, description: Whether begin can offer runs. }
        checksum: { enum: [optional, required] }
        mayWaiveChecksum: { type: boolean }
        cutsEvenly: { type: boolean, description: Whether begin takes parts.even. }
        resendsParts:
          {
            type: boolean,
            description: Whether a part may be sent again while its first request is under way.,
          }
        share: { $ref: "#/components/schemas/LinkLimit" }
        uploadLinks: { $ref: "#/components/schemas/LinkLimit" }
        links:
          type: object
          required: [maxExpiresIn, requests, limits]
          properties:
            maxExpiresIn: { $ref: "#/components/schemas/Lifetime" }
            requests: { type: boolean, description: Whether this user may call createRequest. }
            limits: { type: boolean, description: Whether maxDownloads and maxFiles are offered. }
            notes: { type: boolean, description: Whether titles and filesOf are taken. }
            totalSize: { type: boolean, description: Whether maxTotalSize is enforced. }
            keepsReceived: { const: true, description: A request's files stay after it is removed. }
        phoneLinks:
          type: object
          description: Present if this user may call createPhoneLink.
          properties:
            url: { type: string, description: The address of the links. By default it is the endpoint's. }
        delete: { type: boolean }
        view: { type: boolean }
        copies:
          type: array
          description: The small copies to make of each picture, the narrowest first.
          items:
            type: object
            required: [width, maxSize]
            properties:
              width: { $ref: "#/components/schemas/Pixels" }
              maxSize: { $ref: "#/components/schemas/Size" }
    beginAnswer:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            oneOf:
              - type: object
                required: [ticket, request]
                properties:
                  ticket: { $ref: "#/components/schemas/Token" }
                  request: { $ref: "#/components/schemas/SignedRequest" }
              - type: object
                required: [ticket, partSize]
                properties:
                  ticket: { $ref: "#/components/schemas/Token" }
                  partSize: { type: integer, minimum: 1, description: The size of every part but the last. }
                  runs:
                    type: object
                    description: From part first on, every length parts are a run, whose first part may be merged from those after it.
                    required: [first, length]
                    properties:
                      first: { type: integer, minimum: 1 }
                      length: { type: integer, minimum: 2 }
                  requests:
                    type: array
                    description: For the first parts, as asked for.
                    items: { $ref: "#/components/schemas/SignedRequest" }
              - $ref: "#/components/schemas/Failure"
    signAnswer:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            oneOf:
              - type: object
                required: [request]
                properties:
                  request: { $ref: "#/components/schemas/SignedRequest" }
              - type: object
                required: [stored]
                properties:
                  stored: { const: true, description: The bytes are in the bucket already. }
              - $ref: "#/components/schemas/Failure"
    signCopiesAnswer:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            oneOf:
              - type: object
                required: [requests]
                properties:
                  requests: { type: array, items: { $ref: "#/components/schemas/SignedRequest" } }
              - $ref: "#/components/schemas/Failure"
    confirmAnswer:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/File"
              - $ref: "#/components/schemas/Failure"
    refreshAnswer: { $ref: "#/components/schemas/confirmAnswer" }
    partsAnswer:
      type: object
      required: [parts]
      properties:
        parts: { type: array, items: { type: integer, minimum: 1 } }
        counts:
          type: object
          description: The count of each merged part, by its number.
          additionalProperties: { type: integer, minimum: 2 }
        joined: { type: boolean, description: The parts have been joined already. }
    abortAnswer: { type: object, properties: {} }
    deleteAnswer: { type: object, properties: {} }
    shareAnswer:
      type: object
      required: [url, expiresAt, expiresIn]
      properties:
        url: { type: string }
        expiresAt: { $ref: "#/components/schemas/Time" }
        expiresIn: { $ref: "#/components/schemas/SecondsLeft" }
    viewAnswer:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/shareAnswer"
              - $ref: "#/components/schemas/Failure"
    linkAnswer:
      type: object
      required: [url, expiresAt, expiresIn, ticket]
      properties:
        url: { type: string }
        expiresAt: { $ref: "#/components/schemas/Time" }
        expiresIn: { $ref: "#/components/schemas/SecondsLeft" }
        ticket: { $ref: "#/components/schemas/Token" }
    createLinkAnswer:
      type: object
      required: [id, url, expiresAt, expiresIn]
      properties:
        id: { type: string }
        url: { type: string, description: It may be relative to the endpoint's address. }
        expiresAt: { $ref: "#/components/schemas/Time" }
        expiresIn: { $ref: "#/components/schemas/SecondsLeft" }
        settings:
          type: object
          description: >-
            All the settings that the link was made with, named as in the call.
            Present only if the endpoint's policy changed those asked for.
    createRequestAnswer: { $ref: "#/components/schemas/createLinkAnswer" }
    createPhoneLinkAnswer: { $ref: "#/components/schemas/createLinkAnswer" }
    checkPhoneLinkAnswer:
      type: object
      required: [files, unfinished, isOpen]
      properties:
        files:
          type: array
          description: As confirm gives them, the oldest first.
          items: { $ref: "#/components/schemas/confirmAnswer/properties/results/items/oneOf/0" }
        unfinished:
          type: array
          items:
            type: object
            required: [name, size]
            properties: { name: { type: string }, size: { $ref: "#/components/schemas/Size" } }
        isOpen: { type: boolean }
    listLinksAnswer:
      type: object
      required: [links]
      properties:
        cursor: { type: string, maxLength: 255, description: Present if there are more links. }
        links:
          type: array
          description: The newest first. An endpoint that lists in pages answers filesOf with that one link.
          items:
            type: object
            required: [id, url, expiresAt, expiresIn, createdAt, kind, status, fileCount, hasPassword, uses]
            properties:
              id: { type: string }
              url: { type: string }
              expiresAt: { $ref: "#/components/schemas/Time" }
              expiresIn: { $ref: "#/components/schemas/SecondsLeft" }
              createdAt: { $ref: "#/components/schemas/Time" }
              kind: { enum: [download, request] }
              status: { enum: [open, expired, used_up] }
              name: { type: string, description: The first file's. }
              title: { type: string }
              madeBy:
                type: object
                description: Present only on a colleague's link.
                properties: { name: { type: string } }
              received:
                type: array
                description: Files as confirm gives them, each with the senderName and path that came with it.
                items: { type: object, required: [key, name, size, type, receipt] }
              fileCount: { type: integer, minimum: 0 }
              hasPassword: { type: boolean }
              limit: { type: integer, minimum: 1, description: maxDownloads or maxFiles. }
              uses: { type: integer, minimum: 0, description: Downloads of all its files or files received. }
    revokeLinkAnswer: { type: object, properties: {} }
    browseAnswer:
      type: object
      required: [path, folders, files]
      properties:
        path:
          {
            type: array,
            items: { $ref: "#/components/schemas/Folder" },
            description: From the top to the folder.,
          }
        folders: { type: array, items: { $ref: "#/components/schemas/Folder" } }
        files: { type: array, items: { $ref: "#/components/schemas/File" } }
        cursor: { type: string, description: "Gets the next page. Even an empty page may have one." }
    listContentsAnswer:
      type: object
      required: [files]
      properties:
        files: { type: array, items: { $ref: "#/components/schemas/File" } }
        cursor: { type: string }
    createFolderAnswer:
      type: object
      required: [folder]
      properties:
        folder: { $ref: "#/components/schemas/Folder" }
    renameFileAnswer:
      type: object
      required: [name]
      properties:
        name: { type: string, description: The name as it was stored. }
    renameFolderAnswer: { $ref: "#/components/schemas/renameFileAnswer" }
    moveAnswer: { type: object, properties: {} }
    deleteItemsAnswer:
      type: object
      required: [count, attached]
      properties:
        count: { type: integer, minimum: 0, description: "The files, those in the folders included." }
        attached: { type: integer, minimum: 0, description: Those of them that are on a record. }
    openAnswer:
      type: object
      required: [status]
      properties:
        status: { enum: [open, locked, expired, revoked, used_up, gone, unknown, request] }
        sender: { type: string }
        title: { type: string }
        message: { type: string }
        brand:
          type: object
          properties: { name: { type: string }, logoUrl: { type: string }, color: { type: string } }
        expiresAt: { $ref: "#/components/schemas/Time" }
        pass: { type: string, description: Stands in for the password from now on. }
        probeUrl:
          type: string
          description: With several files, an empty address in the bucket. A page that can read its answer can fetch the files too.
        files:
          type: array
          items:
            type: object
            required: [name, size, type]
            properties:
              name: { type: string }
              size: { $ref: "#/components/schemas/Size" }
              type: { type: string }
              downloadsLeft: { type: integer, minimum: 0 }
              canRepeat: { type: boolean, description: None is left but this receiver may repeat theirs. }
              isGone:
                { type: boolean, description: It was deleted. Its entry keeps the other files' indexes. }
              thumbnailUrl: { type: string, description: A small copy. Showing it uses up no download. }
    downloadAnswer:
      type: object
      required: [url]
      properties:
        url: { type: string, description: It lives about a minute. }
        isRepeat: { type: boolean, description: Nothing was counted. }

    File:
      type: object
      required: [key, name, size, type, receipt]
      properties:
        id: { type: string, description: Only createUploads gives one. }
        status:
          enum: [processing, ready, rejected]
          default: ready
          description: Only a ready file can be viewed or shared. Call refresh until processing has ended.
        reason: { type: string, description: "Why it was rejected, for the user to read." }
        key: { type: string }
        name: { type: string }
        size: { $ref: "#/components/schemas/Size" }
        type: { type: string }
        receipt: { $ref: "#/components/schemas/Token" }
        url: { type: string, description: Lasts as long as the file. It may be relative to the endpoint. }
        image: { $ref: "#/components/schemas/ImageSize" }
        copies: { $ref: "#/components/schemas/Copies" }
        placeholder: { $ref: "#/components/schemas/Placeholder" }
        duration: { $ref: "#/components/schemas/Duration" }
        deletable: { type: boolean }
        data: { description: Any JSON for the app. }
        createdAt: { $ref: "#/components/schemas/Time" }
        folder: { type: string, description: In a library. The id of its folder. Absent at the top. }
        path:
          {
            type: string,
            description: From listContents. It starts with a given folder and ends in the name.,
          }
    Folder:
      type: object
      required: [id, name, createdAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { type: string }
        createdAt: { $ref: "#/components/schemas/Time" }
    FileReferences:
      type: array
      minItems: 1
      maxItems: 100
      items:
        type: object
        anyOf: [{ required: [receipt] }, { required: [key] }]
        properties:
          receipt: { $ref: "#/components/schemas/Token" }
          key: { type: string, maxLength: 1024 }
    FileDescription:
      type: object
      required: [name, size, type]
      properties:
        name: { type: string, maxLength: 1024 }
        size: { $ref: "#/components/schemas/Size" }
        type: { type: string, maxLength: 255 }
        md5: { $ref: "#/components/schemas/Md5" }
        path: { type: string, maxLength: 1024, description: The path within a dropped folder. }
        folder:
          $ref: "#/components/schemas/Id"
          description: The library's folder that the file or its path goes into. If it is gone, the top is used.
        meta:
          type: object
          description: >-
            At most 2048 bytes as JSON. An endpoint may check it against a schema of its own.
            A file that fails gets the error `refused`, with a message that names the field.
        senderName: { type: string, maxLength: 100, description: What a request's sender calls themselves. }
        whole: { type: boolean, description: Asks for one request even past the multipart threshold. }
        parts:
          type: object
          description: Wishes for a file that goes up in parts.
          properties:
            merge: { type: boolean, description: Asks for runs. }
            size: { type: integer, minimum: 1, description: The part size that suits the link. }
            first:
              type: array
              description: Asks for the first parts' URLs at once.
              minItems: 1
              maxItems: 12
              items: { type: object, properties: { md5: { $ref: "#/components/schemas/Md5" } } }
            even:
              type: object
              description: In place of size and first. The URLs come only if the parts get exactly this size.
              required: [size, first]
              properties:
                size: { type: integer, minimum: 1 }
                first:
                  type: array
                  minItems: 1
                  maxItems: 48
                  items: { type: object, properties: { md5: { $ref: "#/components/schemas/Md5" } } }
    SignedRequest:
      type: object
      description: A PUT with these headers or, with fields, a POST form.
      required: [url]
      properties:
        url: { type: string }
        otherUrls:
          { type: array, items: { type: string }, description: The same request on the other origins. }
        headers: { type: object, additionalProperties: { type: string } }
        fields: { type: object, additionalProperties: { type: string } }
        expiresIn: { $ref: "#/components/schemas/SecondsLeft" }
    Failure:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [code, message]
          properties:
            code: { type: string, description: One of those in errors.md. }
            message: { type: string }
            retryable: { type: boolean }
            retryAfter:
              { type: integer, description: "Seconds to wait. For a whole call, send Retry-After too." }
            limit: { type: number }
    LinkLimit:
      type: object
      required: [maxExpiresIn]
      properties:
        maxExpiresIn: { $ref: "#/components/schemas/Lifetime" }
    ImageSize:
      type: object
      required: [width, height]
      properties:
        width: { $ref: "#/components/schemas/Pixels" }
        height: { $ref: "#/components/schemas/Pixels" }
    Copies:
      type: array
      description: The narrowest first.
      items:
        type: object
        required: [width]
        properties:
          width: { $ref: "#/components/schemas/Pixels" }
          url: { type: string, description: In an answer for a file that has a url. }
    Placeholder: { type: string, description: A ThumbHash in base64. }
    Duration: { type: number, minimum: 0, description: A video's length in seconds. }
    Id: { type: string, pattern: "^[\\w-]{1,40}$", description: Names a file or a folder. }
    Ids: { type: array, minItems: 1, maxItems: 500, items: { $ref: "#/components/schemas/Id" } }
    Pixels: { type: integer, minimum: 1 }
    Token: { type: string, maxLength: 32768, description: Opaque to the client. }
    Md5: { type: string, pattern: "^[A-Za-z0-9+/]{21}[AQgw]==$" }
    Size: { type: integer, minimum: 0, description: Bytes. }
    Lifetime: { type: integer, minimum: 1, description: Seconds. }
    SecondsLeft: { type: integer, minimum: 0 }
    Time: { type: string, pattern: "^\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(Z|[+-]\\d\\d:\\d\\d)$" }
