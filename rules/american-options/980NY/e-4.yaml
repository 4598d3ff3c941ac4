format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(4)
    summary: An auction takes responses for a time that the exchange sets, from 500 milliseconds to one second.
    source: 5c75cc9713f4
    defines: [Response Time Interval]
    parameters:
      - name: legacy_response_interval
        type: duration
        default: 500ms
        least: 500ms
        most: 1s
        assumed: true
        source: Set by the exchange. The default is the shortest that the paragraph allows.
    logic: |
      to run [auction]
      then always after legacy_response_interval:
             if auction is running:
               end auction
               settle auction after none
    provisions:
      - source: f46c2b7fe042
        says: The Response Time Interval is the time in which responses are taken.
        logic:
          - legacy_response_interval
          - 980NY(e)(5): to check [eco]
        scenario: RFR Responses may be entered only during the Response Time Interval
      - source: 7debfbf2b0ea
        says: The exchange sets its length.
        parameter: legacy_response_interval
        scenario:
          - The Exchange sets the Response Time Interval to one second
          - The COA-eligible order is allocated at 500 ms where no length has been set
      - source: a966ac92ed82
        says: That length is from 500 milliseconds to one second.
        parameter: bounds of legacy_response_interval
        scenario: A Response Time Interval under 500 milliseconds or over one second is refused
      - source: af3d18274137
        says: The order is allocated when the time is up.
        logic: settle auction after none
        scenario: The Exchange sets the Response Time Interval to one second
